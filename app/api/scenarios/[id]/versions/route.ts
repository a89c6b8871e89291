import { z } from 'zod';
import { nameSchema } from '@/lib/scenario/records/name';
import { validate } from '@/lib/scenario/validate';
import { smallJsonBody } from '@/lib/server/http/body';
import { memberHandler } from '@/lib/server/http/handler';
import { services } from '@/lib/server/services';

export const GET = memberHandler(async ({ params }) =>
  Response.json({ versions: await services().versions.list(params.id) }),
);

export const POST = memberHandler(async ({ request, params, person }) => {
  const { name } = validate(z.object({ name: nameSchema }), await smallJsonBody(request));
  return Response.json(await services().versions.save(params.id, person, name, request.signal), {
    status: 201,
  });
}, 'editor');
