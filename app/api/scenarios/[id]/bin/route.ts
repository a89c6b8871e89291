import { memberHandler, noContent } from '@/lib/server/http/handler';
import { services } from '@/lib/server/services';

export const PUT = memberHandler(({ params }) => setBinned(params.id, true), 'owner');

export const DELETE = memberHandler(({ params }) => setBinned(params.id, false), 'owner');

async function setBinned(id: string, isBinned: boolean): Promise<Response> {
  await services().scenarios.setBinned(id, isBinned);
  services().live.announce(id, 'access');
  return noContent();
}
