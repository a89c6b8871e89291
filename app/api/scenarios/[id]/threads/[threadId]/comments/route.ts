import { z } from 'zod';
import { validate } from '@/lib/scenario/validate';
import { smallJsonBody } from '@/lib/server/http/body';
import { commentTextSchema } from '@/lib/server/http/comment-text';
import { memberHandler } from '@/lib/server/http/handler';
import { services } from '@/lib/server/services';

const replySchema = z.strictObject({ text: commentTextSchema });

export const POST = memberHandler<{ id: string; threadId: string }>(async ({ request, params, person }) => {
  const { text } = validate(replySchema, await smallJsonBody(request));
  const thread = await services().threads.reply(person, { scenarioId: params.id, id: params.threadId }, text);
  services().live.announce(params.id, 'comments');
  return Response.json(thread, { status: 201 });
}, 'commenter');
