import { validate } from '@/lib/scenario/validate';
import { newCommentSchema, smallJsonBody } from '@/lib/server/http/body';
import { memberHandler } from '@/lib/server/http/handler';
import { services } from '@/lib/server/services';

export const POST = memberHandler<{ id: string; threadId: string }>(async ({ request, params, person }) => {
  const { text, id } = validate(newCommentSchema, await smallJsonBody(request));
  const thread = await services().threads.reply(
    person,
    { scenarioId: params.id, id: params.threadId },
    text,
    id,
  );
  services().live.announce(params.id, 'comments');
  return Response.json(thread, { status: 201 });
}, 'commenter');
