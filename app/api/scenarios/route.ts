import { MAX_RESULTS_MEGABYTES, resultsSchema } from '@/lib/formats/bundle';
import { readJson } from '@/lib/formats/json';
import { MAX_PICTURE_MEGABYTES } from '@/lib/formats/stored-picture';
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
  const admission = await services().scenarios.createFromBundle(person, {
    content,
    terrain: await part('terrain'),
    results: part.has('results')
      ? validate(resultsSchema, readJson(await part('results', MAX_RESULTS_MEGABYTES)))
      : {},
    picture: part.has('picture') ? await part('picture', MAX_PICTURE_MEGABYTES) : undefined,
  });
  return Response.json(admission, { status: 201 });
});
