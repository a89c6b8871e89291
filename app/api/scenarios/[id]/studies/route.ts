import { z } from 'zod';
import { SHA256_HEX } from '@/lib/scenario/input-hash';
import { STUDY_SOLVES } from '@/lib/scenario/records/route';
import { validate } from '@/lib/scenario/validate';
import { jsonBody } from '@/lib/server/http/body';
import { callerOf, memberHandler, noContent } from '@/lib/server/http/handler';

const hashes = z
  .array(z.string().regex(SHA256_HEX, { error: 'must be 64 hexadecimal digits' }))
  .min(1)
  .max(STUDY_SOLVES.max, { error: `must be ${STUDY_SOLVES.max} or fewer` });

export const GET = memberHandler(async ({ request, params, studies }) =>
  Response.json(await studies.status(params.id, hashesIn(request))),
);

export const POST = memberHandler(async (call) => {
  const study = await jsonBody(call.request, z.object({ routeId: z.string(), hashes }));
  return Response.json(await call.studies.start(call.params.id, study, callerOf(call)), { status: 202 });
}, 'editor');

export const DELETE = memberHandler(async ({ request, params, studies }) => {
  await studies.cancel(params.id, hashesIn(request));
  return noContent();
}, 'editor');

function hashesIn({ url }: Request): string[] {
  return validate(z.object({ hashes }), { hashes: new URL(url).searchParams.get('hashes')?.split(',') })
    .hashes;
}
