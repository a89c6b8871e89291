import { memberHandler, noContent } from '@/lib/server/http/handler';
import { services } from '@/lib/server/services';

export const PUT = memberHandler<{ id: string; threadId: string }>(async ({ params, person }) => {
  const wasUnread = await services().threads.markRead(person, { scenarioId: params.id, id: params.threadId });
  // A page may mark its open thread after each notice, so a notice for no change would never end.
  if (wasUnread) services().live.announce(params.id, 'comments');
  return noContent();
});
