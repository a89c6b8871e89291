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
