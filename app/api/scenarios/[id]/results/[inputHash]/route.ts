import { storedResultSchema } from '@/lib/formats/stored/result';
import { SHA256_HEX } from '@/lib/scenario/input-hash';
import { jsonBody, MAX_JSON_MEGABYTES } from '@/lib/server/http/body';
import { asUpload, memberHandler, noContent, resultResponse } from '@/lib/server/http/handler';
import { Refusal } from '@/lib/server/refusal';

export const GET = memberHandler<'inputHash'>(async ({ params, results }) =>
  resultResponse(await results.find(params.id, checked(params.inputHash))),
);

export const PUT = memberHandler<'inputHash'>(async (call) => {
  const { request, params, results, live } = call;
  await asUpload(call, MAX_JSON_MEGABYTES, async () => {
    const stored = await jsonBody(request, storedResultSchema, MAX_JSON_MEGABYTES);
    await results.add(params.id, checked(params.inputHash), stored);
  });
  live.announce(params.id, 'results');
  return noContent();
}, 'editor');

function checked(inputHash: string): string {
  if (!SHA256_HEX.test(inputHash)) throw new Refusal(400, 'An input hash is 64 hexadecimal digits.');
  return inputHash;
}
