import { z } from 'zod';
import { MAX_PERSON_NAME_LENGTH } from '@/lib/collab/protocol';
import { oneLine } from '@/lib/scenario/records/name';
import { jsonBody } from '@/lib/server/http/body';
import { handler } from '@/lib/server/http/handler';

const changeSchema = z.strictObject({
  name: z
    .string()
    .overwrite(oneLine)
    .min(1, { error: 'must not be empty' })
    .max(MAX_PERSON_NAME_LENGTH, { error: `must be ${MAX_PERSON_NAME_LENGTH} characters or fewer` })
    .optional(),
  colour: z
    .string()
    .regex(/^#[0-9a-f]{6}$/i, { error: 'must be written as #rrggbb' })
    .toLowerCase()
    .optional(),
});

export const GET = handler(async ({ person, people }) => Response.json(await people.profile(person)));

export const PATCH = handler(async ({ request, person, people, members, live }) => {
  const profile = await people.change(person, await jsonBody(request, changeSchema));
  for (const id of await members.scenarioIdsOf(person)) live.announce(id, 'access');
  return Response.json(profile);
});
