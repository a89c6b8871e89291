import { z } from 'zod';
import { jsonBody, newCommentSchema } from '@/lib/server/http/body';
import { memberHandler } from '@/lib/server/http/handler';

/** In metres. Well beyond any map of the Earth. */
const FARTHEST = 1e9;
const coordinateSchema = z
  .number()
  .refine((metres) => Math.abs(metres) <= FARTHEST, { error: 'is not a place on a terrain' });
const threadSchema = newCommentSchema.extend({ x: coordinateSchema, y: coordinateSchema });

export const GET = memberHandler(async ({ params, person, threads }) =>
  Response.json({ threads: await threads.list(person, params.id) }),
);

export const POST = memberHandler(async ({ request, params, person, threads, live }) => {
  const { text, id, ...place } = await jsonBody(request, threadSchema);
  const thread = await threads.start(person, params.id, place, text, id);
  live.announce(params.id, 'comments');
  return Response.json(thread, { status: 201 });
}, 'commenter');
