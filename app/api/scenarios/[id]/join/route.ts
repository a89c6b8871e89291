import { z } from 'zod';
import { jsonBody } from '@/lib/server/http/body';
import { handler } from '@/lib/server/http/handler';
import { needsLink } from '@/lib/server/refusal';

const bodySchema = z.object({ key: z.string().default('') });

export const POST = handler<'id'>(async ({ request, params, person, members, live }) => {
  const { key } = await jsonBody(request, bodySchema);
  const before = await members.membership(person, params.id);
  const membership = await members.join(person, params.id, key);
  if (!membership) throw needsLink();
  // Their other tabs have the better role too.
  if (before && before.role !== membership.role) live.announce(params.id, 'access');
  return Response.json(membership);
});
