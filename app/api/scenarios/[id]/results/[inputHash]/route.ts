import { storedResultSchema } from '@/lib/formats/stored/result';
import { SHA256_HEX } from '@/lib/scenario/input-hash';
import { validate } from '@/lib/scenario/validate';
import { jsonBody, MAX_JSON_MEGABYTES } from '@/lib/server/http/body';
import { memberHandler, noContent } from '@/lib/server/http/handler';
import { asUpload } from '@/lib/server/http/quota';
import { Refusal } from '@/lib/server/refusal';
import { services } from '@/lib/server/services';

interface Params {
  id: string;
  inputHash: string;
}

export const GET = memberHandler<Params>(async ({ params }) => {
  const json = await services().results.find(params.id, checked(params.inputHash));
  // Not 404: having none yet is the usual case after an edit, and browsers log a 404 as an error.
  if (json === null) return noContent();
  return new Response(json, { headers: { 'Content-Type': 'application/json' } });
});

export const PUT = memberHandler<Params>(async (call) => {
  const { request, params } = call;
  await asUpload(call, MAX_JSON_MEGABYTES, async () => {
    const stored = validate(storedResultSchema, await jsonBody(request));
    await services().results.add(params.id, checked(params.inputHash), stored);
  });
  services().live.announce(params.id, 'results');
  return noContent();
}, 'editor');

function checked(inputHash: string): string {
  if (!SHA256_HEX.test(inputHash)) throw new Refusal(400, 'An input hash is 64 hexadecimal digits.');
  return inputHash;
}
