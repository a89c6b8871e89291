import { z } from 'zod';
import { nameSchema } from '@/lib/scenario/records/name';
import { jsonBody } from '@/lib/server/http/body';
import { asCopy, memberHandler } from '@/lib/server/http/handler';

export const GET = memberHandler(async ({ params, versions }) =>
  Response.json({ versions: await versions.list(params.id) }),
);

export const POST = memberHandler(async (call) => {
  const { request, params, person, versions } = call;
  const { name } = await jsonBody(request, z.object({ name: nameSchema }));
  const summary = await asCopy(call, 'document', () =>
    versions.save(params.id, person, name, request.signal),
  );
  return Response.json(summary, { status: 201 });
}, 'editor');
