import { memberHandler, noContent } from '@/lib/server/http/handler';

export const PUT = memberHandler<'threadId'>(async ({ params, person, threads, live }) => {
  const wasUnread = await threads.markRead(person, { scenarioId: params.id, id: params.threadId });
  // A page may mark its open thread after each notice, so a notice for no change would never end.
  if (wasUnread) live.announce(params.id, 'comments');
  return noContent();
});
