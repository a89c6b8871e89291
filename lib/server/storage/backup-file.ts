import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { errorCode, InputError } from '../../input-error';

// A backup is gzipped JSON, one value to a line: the header, then ["table", name] before each table's rows,
// which are objects, and last ["end", number of rows].

export const BACKUP = { format: 'trasa-backup', version: 1 } as const;

const headerSchema = z.object({
  format: z.literal(BACKUP.format),
  version: z.number(),
  migrations: z.array(z.string()).default([]),
});

export const markSchema = z.union([
  z.tuple([z.literal('table'), z.string()]),
  z.tuple([z.literal('end'), z.number()]),
]);

export function parseLine<Value>(schema: z.ZodType<Value>, line = ''): Value | undefined {
  try {
    return schema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}

export function damaged(path: string): InputError {
  return new InputError(`${path} is damaged or cut short. Nothing was restored.`);
}

/** The migrations that the backed-up database had. */
export async function readMigrations(path: string): Promise<string[]> {
  let header: z.infer<typeof headerSchema> | undefined;
  for await (const line of readLines(path)) {
    header = parseLine(headerSchema, line);
    break;
  }
  if (!header) throw new InputError(`${path} is not a Trasa backup.`);
  if (header.version !== BACKUP.version) throw new InputError(`A newer Trasa wrote ${path}. Upgrade Trasa.`);
  return header.migrations;
}

/** Not `readline`, which also splits at characters that JSON leaves in its strings. */
export async function* readLines(path: string): AsyncGenerator<string> {
  // An error of the file reaches the loop below through the last stream.
  const text = pipeline(createReadStream(path), createGunzip(), () => undefined).setEncoding('utf8');
  let unfinished = '';
  let hasBegun = false;
  try {
    for await (const chunk of text as AsyncIterable<string>) {
      hasBegun = true;
      const lines = chunk.split('\n');
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() ?? '';
      yield* lines;
    }
  } catch (error) {
    const code = errorCode(error);
    if (!code?.startsWith('Z_')) throw new InputError(`${path} cannot be read (${code}).`);
    throw hasBegun ? damaged(path) : new InputError(`${path} is not a Trasa backup, or is damaged.`);
  }
}
