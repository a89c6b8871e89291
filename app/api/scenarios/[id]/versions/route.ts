import { z } from 'zod';
import { nameSchema } from '@/lib/scenario/records/name';
import { validate } from '@/lib/scenario/validate';
import { smallJsonBody } from '@/lib/server/http/body';
import { memberHandler } from '@/lib/server/http/handler';
import { asCopy } from '@/lib/server/http/quota';
import { services } from '@/lib/server/services';

export const GET = memberHandler(async ({ params }) =>
  Response.json({ versions: await services().versions.list(params.id) }),
);

export const POST = memberHandler(async (call) => {
  const { request, params, person } = call;
  const { name } = validate(z.object({ name: nameSchema }), await smallJsonBody(request));
  const summary = await asCopy(call, 'document', () =>
    services().versions.save(params.id, person, name, request.signal),
  );
  return Response.json(summary, { status: 201 });
}, 'editor');
