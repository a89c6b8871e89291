import { z } from 'zod';
import { validate } from '@/lib/scenario/validate';
import { smallJsonBody } from '@/lib/server/http/body';
import { handler } from '@/lib/server/http/handler';
import { needsLink } from '@/lib/server/http/refusal';
import { services } from '@/lib/server/services';

const bodySchema = z.object({ key: z.string().default('') });

export const POST = handler<{ id: string }>(async ({ request, params, person }) => {
  const { key } = validate(bodySchema, await smallJsonBody(request));
  const { members, live } = services();
  const before = await members.admission(person, params.id);
  const admission = await members.join(person, params.id, key);
  if (!admission) throw needsLink();
  // Their other tabs have the better role too.
  if (before && before.role !== admission.role) live.announce(params.id, 'access');
  return Response.json(admission);
});
