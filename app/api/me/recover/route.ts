import { z } from 'zod';
import { validate } from '@/lib/scenario/validate';
import { smallJsonBody } from '@/lib/server/http/body';
import { handler, setCookie } from '@/lib/server/http/handler';
import { Refusal } from '@/lib/server/refusal';
import { services } from '@/lib/server/services';

const bodySchema = z.object({ key: z.string() });

export const POST = handler(async ({ request, person }) => {
  const { key } = validate(bodySchema, await smallJsonBody(request));
  const { recovery, members, people, live } = services();
  const scenarioIds = await members.scenarioIdsOf(person);
  const recovered = await recovery.redeem(person, key);
  if (!recovered) throw new Refusal(403, 'This recovery link is incomplete, or it was replaced or revoked.');
  for (const id of scenarioIds) live.announce(id, 'access');
  const response = Response.json(await people.profile(recovered));
  setCookie(response, request, recovered);
  return response;
});
