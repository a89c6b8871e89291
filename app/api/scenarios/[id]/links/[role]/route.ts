import { LINK_ROLES, type LinkRole } from '@/lib/collab/protocol';
import type { Person } from '@/lib/server/access/person';
import { memberHandler } from '@/lib/server/http/handler';
import { Refusal } from '@/lib/server/refusal';
import { services } from '@/lib/server/services';

interface Params {
  id: string;
  role: string;
}

export const POST = memberHandler<Params>(async ({ params, person }) => {
  await services().links.renew(person, params.id, checked(params.role));
  return announced(person, params.id);
}, 'owner');

export const DELETE = memberHandler<Params>(async ({ params, person }) => {
  await services().links.revoke(params.id, checked(params.role));
  return announced(person, params.id);
}, 'owner');

function checked(role: string): LinkRole {
  const known = LINK_ROLES.find((linkRole) => linkRole === role);
  if (!known) throw new Refusal(404, `A link's role is one of ${LINK_ROLES.join(', ')}.`);
  return known;
}

/** Cuts off those who came by the old link, and answers with the links as they are now. */
async function announced(owner: Person, id: string): Promise<Response> {
  services().live.announce(id, 'access');
  return Response.json(await services().links.sharing(owner, id));
}
