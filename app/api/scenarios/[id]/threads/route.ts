import { z } from 'zod';
import { validate } from '@/lib/scenario/validate';
import { newCommentSchema, smallJsonBody } from '@/lib/server/http/body';
import { memberHandler } from '@/lib/server/http/handler';
import { services } from '@/lib/server/services';

/** In metres. Well beyond any map of the Earth. */
const FARTHEST = 1e9;
const coordinateSchema = z
  .number()
  .refine((metres) => Math.abs(metres) <= FARTHEST, { error: 'is not a place on a terrain' });
const threadSchema = newCommentSchema.extend({ x: coordinateSchema, y: coordinateSchema });

export const GET = memberHandler(async ({ params, person }) =>
  Response.json({ threads: await services().threads.list(person, params.id) }),
);

export const POST = memberHandler(async ({ request, params, person }) => {
  const { text, id, ...place } = validate(threadSchema, await smallJsonBody(request));
  const thread = await services().threads.start(person, params.id, place, text, id);
  services().live.announce(params.id, 'comments');
  return Response.json(thread, { status: 201 });
}, 'commenter');
