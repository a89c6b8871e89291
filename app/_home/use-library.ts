import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { listBin, listScenarios } from '@/lib/collab/api';
import { forgetScenariosBut } from '@/lib/collab/offline/kept-scenarios';
import type { ScenarioSummary } from '@/lib/collab/protocol';
import { refetch } from '@/lib/collab/queries';
import { showFault, showNotice } from '../_ui';

export interface Library {
  /** Those in the bin too. Undefined until they have arrived. */
  scenarios?: ScenarioSummary[];
  fault?: string;
  refresh(): Promise<void>;
  /** Waits for a request, lists the scenarios again and tells how it went. Resolves to whether it worked. */
  perform(request: Promise<unknown>, done?: string): Promise<boolean>;
}

const queryKey = ['library'];
const queryFn = async (): Promise<ScenarioSummary[]> =>
  (await Promise.all([listScenarios(), listBin()])).flat();

/** The person's scenarios, fetched again whenever they come back to the page. */
export function useLibrary(): Library {
  const client = useQueryClient();
  const { data: scenarios, dataUpdatedAt, error, isFetching } = useQuery({ queryKey, queryFn });
  const refresh = (): Promise<void> => refetch(client, queryKey);
  // A query with no data drops its error at each new try, and the page would jump.
  const [fault, setFault] = useState<string>();
  if (!isFetching && fault !== error?.message) setFault(error?.message);

  useEffect(() => {
    if (scenarios) void forgetScenariosBut(scenarios.map(({ id }) => id));
  }, [scenarios, dataUpdatedAt]);

  // React Query's own focus event misses a switch between two windows that are both in view.
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['focus', 'online'])
      window.addEventListener(type, () => void refetch(client, queryKey), listening);
    return () => listening.abort();
  }, [client]);

  async function perform(request: Promise<unknown>, done?: string): Promise<boolean> {
    try {
      await request;
      if (done) showNotice('brief', done);
      return true;
    } catch (error) {
      showFault(error);
      return false;
    } finally {
      await refresh();
    }
  }

  return { scenarios, fault, refresh, perform };
}
