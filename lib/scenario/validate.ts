import type { z } from 'zod';
import { InputError } from '../input-error';

const MOST_FAULTS_NAMED = 5;

/** Parses `value`, or throws an error that names each key at fault. */
export function validate<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value, { reportInput: true, error: plainWords });
  if (result.success) return result.data;
  const faults = result.error.issues.map(describe);
  const unnamed = faults.length - MOST_FAULTS_NAMED;
  throw new InputError(
    faults.slice(0, MOST_FAULTS_NAMED).join(' ') + (unnamed > 0 ? ` And ${unnamed} more.` : ''),
  );
}

/** Such as "101 routes, and the limit is 100". Undefined within the limit. */
export function pastLimit(total: number, limit: number, what: string): string | undefined {
  const [found, most] = [total, limit].map((number) => number.toLocaleString('en-GB'));
  return total > limit ? `${found} ${what}, and the limit is ${most}` : undefined;
}

/** Refuses an edit that would pass a limit. `excess` is what `pastLimit` gives. */
export function refuseExcess(excess: string | undefined, remedy?: string): void {
  if (excess) throw new InputError(`That makes ${excess}.${remedy ? ` ${remedy}` : ''}`);
}

function plainWords(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'invalid_type')
    return `must be ${/^[aeiou]/.test(issue.expected) ? 'an' : 'a'} ${issue.expected}`;
  if (issue.code === 'invalid_value') return `must be ${quoted(issue.values, ' or ')}`;
  if (issue.code === 'invalid_union' && Array.isArray(issue.options))
    return `must be ${quoted(issue.options, ' or ')}`;
  return undefined;
}

function describe(issue: z.core.$ZodIssue): string {
  const place = issue.path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  const subject = place.replace(/^\./, '') || 'It';
  if (issue.code === 'unrecognized_keys')
    return `${subject} has an unknown key: ${quoted(issue.keys, ', ')}.`;
  if (issue.code !== 'custom' && issue.input === undefined) return `${subject} is missing.`;
  const found = typeof issue.input === 'object' ? '' : `, not ${JSON.stringify(issue.input).slice(0, 60)}`;
  return `${subject} ${issue.message}${issue.code === 'custom' ? '' : found}.`;
}

function quoted(values: readonly unknown[], separator: string): string {
  return values
    .filter((value) => value !== undefined)
    .map((value) => JSON.stringify(value))
    .join(separator);
}
