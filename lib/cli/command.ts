import { InputError } from '../input-error';
import { numberSchema, rangeFault, type NumberSpec } from '../scenario/number-spec';
import { STORED_UNITS } from '../scenario/units';

export const EXIT = { ok: 0, badInput: 1, noRoute: 2 } as const;

/** The two kinds of option, for `parseArgs`. */
export const TEXT = { type: 'string' } as const;
export const SWITCH = { type: 'boolean' } as const;

export interface Command {
  usage: string;
  /** Lines of help. */
  help: string[];
  /** Resolves to the exit code. `packageFolder` is where Trasa is installed. */
  run(args: string[], packageFolder: string): Promise<number>;
}

/** One fact to a line, with its label in a column, and under them the notes. */
export function formatFacts(facts: readonly string[][], notes: readonly string[]): string {
  return [...facts.map(([label, value]) => `${label.padEnd(12)} ${value}`), ...notes].join('\n');
}

/** Lines up rows of text: the first column to the left, the others to the right. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

/** The value of a flag that takes a number. Undefined where the flag is absent. */
export function numberFlag(flag: string, text: string | undefined, spec: NumberSpec): number | undefined {
  if (text === undefined) return undefined;
  const parsed = numberSchema(spec).safeParse(text.trim() === '' ? NaN : Number(text));
  if (parsed.success) return parsed.data;
  throw new InputError(`${flag} ${rangeFault(spec, STORED_UNITS)}, not "${text}".`);
}

/** Resolves when the process is next asked to stop. */
export function stopSignal(): Promise<unknown> {
  return new Promise((done) => ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((name) => process.on(name, done)));
}
