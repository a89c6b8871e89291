import { LINK_ROLES, type LinkRole } from '@/lib/collab/protocol';
import { memberHandler, type Call } from '@/lib/server/http/handler';
import { Refusal } from '@/lib/server/refusal';

export const POST = memberHandler<'role'>(async (call) => {
  await call.links.renew(call.person, call.params.id, checked(call.params.role));
  return announced(call);
}, 'owner');

export const DELETE = memberHandler<'role'>(async (call) => {
  await call.links.revoke(call.params.id, checked(call.params.role));
  return announced(call);
}, 'owner');

function checked(role: string): LinkRole {
  const known = LINK_ROLES.find((linkRole) => linkRole === role);
  if (!known) throw new Refusal(404, `A link's role is one of ${LINK_ROLES.join(', ')}.`);
  return known;
}

/** Cuts off those who came by the old link, and answers with the links as they are now. */
async function announced({ params, person, links, live }: Call<'id'>): Promise<Response> {
  live.announce(params.id, 'access');
  return Response.json(await links.sharing(person, params.id));
}
