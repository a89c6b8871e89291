import { MAX_RESULTS_MEGABYTES, type Bundle } from '@/lib/formats/bundle';
import { readJson } from '@/lib/formats/json';
import { MAX_PICTURE_MEGABYTES } from '@/lib/formats/stored/picture';
import { migrateContent, scenarioContentSchema } from '@/lib/scenario/scenario';
import { validate } from '@/lib/scenario/validate';
import {
  formBody,
  MAX_JSON_MEGABYTES,
  MAX_UPLOAD_MEGABYTES,
  partOf,
  readResults,
} from '@/lib/server/http/body';
import { asUpload, handler } from '@/lib/server/http/handler';

export const GET = handler(async ({ request, person, scenarios }) => {
  const inBin = new URL(request.url).searchParams.get('in') === 'bin';
  return Response.json({ scenarios: await scenarios.list(person, { inBin }) });
});

export const POST = handler(async (call) => {
  const membership = await asUpload(call, MAX_UPLOAD_MEGABYTES, async () =>
    call.scenarios.create(call.person, await bundleIn(call.request)),
  );
  return Response.json(membership, { status: 201 });
});

async function bundleIn(request: Request): Promise<Bundle> {
  const form = await formBody(request);
  const content = migrateContent(readJson(await partOf(form, 'scenario', MAX_JSON_MEGABYTES)));
  return {
    content: validate(scenarioContentSchema, content),
    terrain: await partOf(form, 'terrain'),
    results: form.has('results')
      ? await readResults(await partOf(form, 'results', MAX_RESULTS_MEGABYTES))
      : {},
    picture: form.has('picture') ? await partOf(form, 'picture', MAX_PICTURE_MEGABYTES) : undefined,
  };
}
