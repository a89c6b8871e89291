import { z } from 'zod';
import { InputError } from '../input-error';
import type { SavedStandard } from '../road';
import { savedStandardSchema } from '../scenario/records/saved-standard';
import { validate } from '../scenario/validate';
import { STANDARD_FORMAT } from './file-types';
import { readJsonOf } from './scenario-file';

const VERSION = 1;
const MAX_BYTES = 2 ** 20;

const fileSchema = savedStandardSchema.extend({
  format: z.literal(STANDARD_FORMAT),
  version: z.literal(VERSION),
});

/** Call it before the file is read. */
export function checkStandardSize(size: number): void {
  if (size > MAX_BYTES) throw new InputError('It is larger than the limit of 1 MB for a standard.');
}

export function readStandardFile(bytes: Uint8Array): SavedStandard {
  const json = readJsonOf(bytes, { format: STANDARD_FORMAT, newest: VERSION, noun: 'a standard' });
  const { name, source, standard } = validate(fileSchema, json);
  return { name, source, standard };
}

/** Its `standard` is as a scenario file has it, in metres whatever the standard's own units. */
export function writeStandardFile({ name, source, standard }: SavedStandard): string {
  return `${JSON.stringify({ format: STANDARD_FORMAT, version: VERSION, name, source, standard }, null, 2)}\n`;
}
