import { setImmediate as nextTurn } from 'node:timers/promises';
import { z } from 'zod';
import { MAX_COMMENT_LENGTH, type NewComment } from '../../collab/protocol';
import { resultsSchema, type Bundle } from '../../formats/bundle';
import { readJson } from '../../formats/json';
import { validate } from '../../scenario/validate';
import { ID } from '../access/secrets';
import { Refusal } from '../refusal';

const MEGABYTE = 2 ** 20;
export const MAX_JSON_MEGABYTES = 16;
/** Holds the largest terrain even where its heights do not compress. */
export const MAX_UPLOAD_MEGABYTES = 300;
const MAX_SMALL_JSON_KILOBYTES = 64;

export async function jsonBody(request: Request): Promise<unknown> {
  checkLength(request, MAX_JSON_MEGABYTES);
  return readJson(new Uint8Array(await request.arrayBuffer()));
}

export async function smallBody(request: Request, maxKilobytes: number): Promise<Uint8Array<ArrayBuffer>> {
  checkLength(request, maxKilobytes / 1024);
  return new Uint8Array(await request.arrayBuffer());
}

/** For a name, a key or a comment. */
export async function smallJsonBody(request: Request): Promise<unknown> {
  return readJson(await smallBody(request, MAX_SMALL_JSON_KILOBYTES));
}

interface FormParts {
  (name: string, maxMegabytes?: number): Promise<Uint8Array<ArrayBuffer>>;
  has(name: string): boolean;
}

/** Reads a multipart form, and gives the bytes of a part by its name. */
export async function formBody(request: Request, maxMegabytes: number): Promise<FormParts> {
  checkLength(request, maxMegabytes);
  const form = await request.formData().catch(() => {
    throw new Refusal(400, 'The body is not a multipart form.');
  });
  const bytesOf = async (name: string, maxPartMegabytes = maxMegabytes): Promise<Uint8Array<ArrayBuffer>> => {
    const value = form.get(name);
    if (value === null) throw new Refusal(400, `The form has no part named "${name}".`);
    const part = new Blob([value]);
    if (part.size > maxPartMegabytes * MEGABYTE) throw tooLarge(`The part "${name}"`, maxPartMegabytes);
    return new Uint8Array(await part.arrayBuffer());
  };
  return Object.assign(bytesOf, { has: (name: string) => form.has(name) });
}

/** Node reads no more than the declared length, so checking that refuses a large body before it is read. */
export function checkLength(request: Request, maxMegabytes: number): number {
  const length = request.headers.get('content-length');
  if (length === null) throw new Refusal(411, 'The request needs a Content-Length.');
  if (Number(length) > maxMegabytes * MEGABYTE) throw tooLarge('The request', maxMegabytes);
  return Number(length);
}

function tooLarge(subject: string, maxMegabytes: number): Refusal {
  const limit = maxMegabytes < 1 ? `${maxMegabytes * 1024} KB` : `${maxMegabytes} MB`;
  return new Refusal(413, `${subject} is larger than the limit of ${limit}.`);
}

/** Kept as it was typed, markup and all. Of the control characters, only line feeds and tabs stay. */
const textSchema = z
  .string()
  .overwrite((text) =>
    text
      .replace(/\r\n?/g, '\n')
      .replace(/[^\P{Cc}\n\t]/gu, '')
      .trim(),
  )
  .min(1, { error: 'must not be empty' })
  .max(MAX_COMMENT_LENGTH, { error: `must be ${MAX_COMMENT_LENGTH} characters or fewer` });

export const newCommentSchema = z.strictObject({
  text: textSchema,
  id: z.string().regex(ID, { error: 'must be 24 hexadecimal digits, in lower case' }).optional(),
}) satisfies z.ZodType<NewComment>;

/** The results of a new scenario. Checking one unpacks its roads, so everyone's edits get a turn in between. */
export async function readResults(bytes: Uint8Array): Promise<Bundle['results']> {
  const results: Bundle['results'] = {};
  for (const [inputHash, result] of Object.entries(
    validate(z.record(z.string(), z.unknown()), readJson(bytes)),
  )) {
    Object.assign(results, validate(resultsSchema, { [inputHash]: result }));
    await nextTurn();
  }
  return results;
}
