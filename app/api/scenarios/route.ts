import { MAX_RESULTS_MEGABYTES, type Bundle } from '@/lib/formats/bundle';
import { readJson } from '@/lib/formats/json';
import { MAX_PICTURE_MEGABYTES } from '@/lib/formats/stored/picture';
import { migrateContent, scenarioContentSchema } from '@/lib/scenario/scenario';
import { validate } from '@/lib/scenario/validate';
import { formBody, MAX_JSON_MEGABYTES, MAX_UPLOAD_MEGABYTES, readResults } from '@/lib/server/http/body';
import { handler } from '@/lib/server/http/handler';
import { asUpload } from '@/lib/server/http/quota';
import { services } from '@/lib/server/services';

export const GET = handler(async ({ request, person }) => {
  const inBin = new URL(request.url).searchParams.get('in') === 'bin';
  return Response.json({ scenarios: await services().scenarios.list(person, { inBin }) });
});

export const POST = handler(async (call) => {
  const membership = await asUpload(call, MAX_UPLOAD_MEGABYTES, async () =>
    services().scenarios.createFromBundle(call.person, await bundleIn(call.request)),
  );
  return Response.json(membership, { status: 201 });
});

async function bundleIn(request: Request): Promise<Bundle> {
  const part = await formBody(request, MAX_UPLOAD_MEGABYTES);
  return {
    content: validate(
      scenarioContentSchema,
      migrateContent(readJson(await part('scenario', MAX_JSON_MEGABYTES))),
    ),
    terrain: await part('terrain'),
    results: part.has('results') ? await readResults(await part('results', MAX_RESULTS_MEGABYTES)) : {},
    picture: part.has('picture') ? await part('picture', MAX_PICTURE_MEGABYTES) : undefined,
  };
}
