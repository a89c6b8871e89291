import { z } from 'zod';
import { nameSchema } from '@/lib/scenario/records/name';
import { jsonBody } from '@/lib/server/http/body';
import { memberHandler, noContent } from '@/lib/server/http/handler';
import { Refusal } from '@/lib/server/refusal';

const changeSchema = z.strictObject({ name: nameSchema });

export const PATCH = memberHandler(async ({ request, params, scenarios }) => {
  const { name } = await jsonBody(request, changeSchema);
  await scenarios.rename(params.id, name);
  return noContent();
}, 'editor');

export const DELETE = memberHandler(async ({ params, scenarios, live }) => {
  if (!(await scenarios.deleteForGood(params.id))) {
    throw new Refusal(409, 'Only a scenario in the bin can be deleted for good.');
  }
  live.announce(params.id, 'access');
  return noContent();
}, 'owner');
