import { memberHandler, noContent } from '@/lib/server/http/handler';
import { Refusal } from '@/lib/server/refusal';
import { services } from '@/lib/server/services';

export const DELETE = memberHandler(async ({ params, person, membership }) => {
  if (membership.role === 'owner')
    throw new Refusal(409, 'An owner cannot leave a scenario. Put it in the bin.');
  await services().members.leave(person, params.id);
  services().live.announce(params.id, 'access');
  return noContent();
});
