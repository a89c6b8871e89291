import { readJson } from '@/lib/formats/json';
import { scenarioContentSchema } from '@/lib/scenario/scenario';
import { validate } from '@/lib/scenario/validate';
import { formBody, MAX_JSON_MEGABYTES, MAX_UPLOAD_MEGABYTES } from '@/lib/server/http/body';
import { handler } from '@/lib/server/http/handler';
import { services } from '@/lib/server/services';

export const GET = handler(async ({ request, person }) => {
  const inBin = new URL(request.url).searchParams.get('in') === 'bin';
  return Response.json({ scenarios: await services().scenarios.list(person, { inBin }) });
});

export const POST = handler(async ({ request, person }) => {
  const part = await formBody(request, MAX_UPLOAD_MEGABYTES);
  const content = validate(scenarioContentSchema, readJson(await part('scenario', MAX_JSON_MEGABYTES)));
  return Response.json(await services().scenarios.create(person, content, await part('terrain')), {
    status: 201,
  });
});
