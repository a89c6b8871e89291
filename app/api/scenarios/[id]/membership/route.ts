import { memberHandler, noContent } from '@/lib/server/http/handler';
import { Refusal } from '@/lib/server/refusal';

export const DELETE = memberHandler(async ({ params, person, membership, members, live }) => {
  if (membership.role === 'owner')
    throw new Refusal(409, 'An owner cannot leave a scenario. Put it in the bin.');
  await members.leave(person, params.id);
  live.announce(params.id, 'access');
  return noContent();
});
