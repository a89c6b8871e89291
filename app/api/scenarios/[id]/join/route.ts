import { z } from 'zod';
import { validate } from '@/lib/scenario/validate';
import { smallJsonBody } from '@/lib/server/http/body';
import { handler } from '@/lib/server/http/handler';
import { needsLink } from '@/lib/server/refusal';
import { services } from '@/lib/server/services';

const bodySchema = z.object({ key: z.string().default('') });

export const POST = handler<{ id: string }>(async ({ request, params, person }) => {
  const { key } = validate(bodySchema, await smallJsonBody(request));
  const { members, live } = services();
  const before = await members.membership(person, params.id);
  const membership = await members.join(person, params.id, key);
  if (!membership) throw needsLink();
  // Their other tabs have the better role too.
  if (before && before.role !== membership.role) live.announce(params.id, 'access');
  return Response.json(membership);
});
