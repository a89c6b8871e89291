import { memberHandler, noContent } from '@/lib/server/http/handler';

export const DELETE = memberHandler<'threadId' | 'commentId'>(
  async ({ params, person, membership, threads, live }) => {
    const thread = { scenarioId: params.id, id: params.threadId };
    await threads.deleteComment(person, thread, params.commentId, membership.role);
    live.announce(params.id, 'comments');
    return noContent();
  },
  'commenter',
);
