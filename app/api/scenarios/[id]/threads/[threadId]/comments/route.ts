import { jsonBody, newCommentSchema } from '@/lib/server/http/body';
import { memberHandler } from '@/lib/server/http/handler';

export const POST = memberHandler<'threadId'>(async ({ request, params, person, threads, live }) => {
  const { text, id } = await jsonBody(request, newCommentSchema);
  const thread = await threads.reply(person, { scenarioId: params.id, id: params.threadId }, text, id);
  live.announce(params.id, 'comments');
  return Response.json(thread, { status: 201 });
}, 'commenter');
