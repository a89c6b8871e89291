import { z } from 'zod';
import { validate } from '@/lib/scenario/validate';
import { jsonBody } from '@/lib/server/http/body';
import { handler } from '@/lib/server/http/handler';
import { needsLink } from '@/lib/server/http/refusal';
import { services } from '@/lib/server/services';

const bodySchema = z.object({ key: z.string().default('') });

export const POST = handler<{ id: string }>(async ({ request, params, person }) => {
  const { key } = validate(bodySchema, await jsonBody(request));
  const admission = await services().members.join(person, params.id, key);
  if (!admission) throw needsLink();
  return Response.json(admission);
});
