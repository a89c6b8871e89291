import { memberHandler, noContent, type Call } from '@/lib/server/http/handler';

export const PUT = memberHandler((call) => setBinned(call, true), 'owner');

export const DELETE = memberHandler((call) => setBinned(call, false), 'owner');

async function setBinned({ params, scenarios, live }: Call<'id'>, isBinned: boolean): Promise<Response> {
  await scenarios.setBinned(params.id, isBinned);
  live.announce(params.id, 'access');
  return noContent();
}
