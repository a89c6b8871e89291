import { readJson } from '../../formats/json';
import { Refusal } from './refusal';

const MEGABYTE = 2 ** 20;
export const MAX_JSON_MEGABYTES = 16;

export async function jsonBody(request: Request): Promise<unknown> {
  checkLength(request, MAX_JSON_MEGABYTES);
  return readJson(new Uint8Array(await request.arrayBuffer()));
}

/** Reads a multipart form, and gives the bytes of a part by its name. */
export async function formBody(
  request: Request,
  maxMegabytes: number,
): Promise<(name: string, maxMegabytes?: number) => Promise<Uint8Array<ArrayBuffer>>> {
  checkLength(request, maxMegabytes);
  const form = await request.formData().catch(() => {
    throw new Refusal(400, 'The body is not a multipart form.');
  });
  return async (name, maxPartMegabytes = maxMegabytes) => {
    const value = form.get(name);
    if (value === null) throw new Refusal(400, `The form has no part named "${name}".`);
    const part = new Blob([value]);
    if (part.size > maxPartMegabytes * MEGABYTE) throw tooLarge(`The part "${name}"`, maxPartMegabytes);
    return new Uint8Array(await part.arrayBuffer());
  };
}

/** Node reads no more than the declared length, so checking that refuses a large body before it is read. */
function checkLength(request: Request, maxMegabytes: number): void {
  const length = request.headers.get('content-length');
  if (length === null) throw new Refusal(411, 'The request needs a Content-Length.');
  if (Number(length) > maxMegabytes * MEGABYTE) throw tooLarge('The request', maxMegabytes);
}

function tooLarge(subject: string, maxMegabytes: number): Refusal {
  return new Refusal(413, `${subject} is larger than the limit of ${maxMegabytes} MB.`);
}
