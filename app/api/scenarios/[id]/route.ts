import { z } from 'zod';
import { nameSchema } from '@/lib/scenario/records/name';
import { validate } from '@/lib/scenario/validate';
import { smallJsonBody } from '@/lib/server/http/body';
import { memberHandler, noContent } from '@/lib/server/http/handler';
import { Refusal } from '@/lib/server/refusal';
import { services } from '@/lib/server/services';

const changeSchema = z.strictObject({ name: nameSchema });

export const PATCH = memberHandler(async ({ request, params }) => {
  const { name } = validate(changeSchema, await smallJsonBody(request));
  await services().actions.rename(params.id, name);
  return noContent();
}, 'editor');

export const DELETE = memberHandler(async ({ params }) => {
  if (!(await services().scenarios.deleteForGood(params.id))) {
    throw new Refusal(409, 'Only a scenario in the bin can be deleted for good.');
  }
  services().live.announce(params.id, 'access');
  return noContent();
}, 'owner');
