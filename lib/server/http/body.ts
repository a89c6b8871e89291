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
/** For a name, a key or a comment. */
const MAX_SMALL_JSON_MEGABYTES = 64 / 1024;

export async function bytesBody(request: Request, maxMegabytes: number): Promise<Uint8Array<ArrayBuffer>> {
  checkLength(request, maxMegabytes);
  return new Uint8Array(await request.arrayBuffer());
}

export async function jsonBody<Schema extends z.ZodType>(
  request: Request,
  schema: Schema,
  maxMegabytes = MAX_SMALL_JSON_MEGABYTES,
): Promise<z.output<Schema>> {
  return validate(schema, readJson(await bytesBody(request, maxMegabytes)));
}

export async function formBody(request: Request): Promise<FormData> {
  checkLength(request, MAX_UPLOAD_MEGABYTES);
  return request.formData().catch(() => {
    throw new Refusal(400, 'The body is not a multipart form.');
  });
}

export async function partOf(
  form: FormData,
  name: string,
  maxMegabytes = MAX_UPLOAD_MEGABYTES,
): Promise<Uint8Array<ArrayBuffer>> {
  const value = form.get(name);
  if (value === null) throw new Refusal(400, `The form has no part named "${name}".`);
  const part = new Blob([value]);
  if (part.size > maxMegabytes * MEGABYTE) throw tooLarge(`The part "${name}"`, maxMegabytes);
  return new Uint8Array(await part.arrayBuffer());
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
  const unchecked = validate(z.record(z.string(), z.unknown()), readJson(bytes));
  for (const [inputHash, result] of Object.entries(unchecked)) {
    Object.assign(results, validate(resultsSchema, { [inputHash]: result }));
    await nextTurn();
  }
  return results;
}
