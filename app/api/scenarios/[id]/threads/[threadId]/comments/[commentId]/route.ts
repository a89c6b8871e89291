import { memberHandler, noContent } from '@/lib/server/http/handler';
import { services } from '@/lib/server/services';

interface Params {
  id: string;
  threadId: string;
  commentId: string;
}

export const DELETE = memberHandler<Params>(async ({ params, person, membership }) => {
  const thread = { scenarioId: params.id, id: params.threadId };
  await services().threads.deleteComment(person, thread, params.commentId, {
    isOwner: membership.role === 'owner',
  });
  services().live.announce(params.id, 'comments');
  return noContent();
}, 'commenter');
