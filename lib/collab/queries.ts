import { QueryClient, type QueryKey } from '@tanstack/query-core';

/** The cache of the server's lists, with the settings that every page shares. */
export function createQueryClient(): QueryClient {
  // Offline, a request fails at once with a sentence for the user, or is answered from the browser's own copy.
  const networkMode = 'always';
  return new QueryClient({
    defaultOptions: {
      // The server says when a list has changed, and a list that nobody shows hears nothing, so it is dropped.
      queries: { networkMode, retry: false, refetchOnWindowFocus: false, gcTime: 0 },
      mutations: { networkMode },
    },
  });
}

/** Fetches a list again. Invalidation alone would trust a first answer that was under way before the change. */
export async function refetch(client: QueryClient, queryKey: QueryKey): Promise<void> {
  await client.cancelQueries({ queryKey });
  await client.invalidateQueries({ queryKey });
}
