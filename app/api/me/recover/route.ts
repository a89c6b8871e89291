import { z } from 'zod';
import { jsonBody } from '@/lib/server/http/body';
import { handler, setCookie } from '@/lib/server/http/handler';
import { Refusal } from '@/lib/server/refusal';

const bodySchema = z.object({ key: z.string() });

export const POST = handler(async ({ request, person, recovery, members, people, live }) => {
  const { key } = await jsonBody(request, bodySchema);
  const scenarioIds = await members.scenarioIdsOf(person);
  const recovered = await recovery.redeem(person, key);
  if (!recovered) throw new Refusal(403, 'This recovery link is incomplete, or it was replaced or revoked.');
  for (const id of scenarioIds) live.announce(id, 'access');
  const response = Response.json(await people.profile(recovered));
  setCookie(response, request, recovered);
  return response;
});
