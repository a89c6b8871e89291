export const EXIT = { ok: 0, badInput: 1, noRoute: 2 } as const;

export interface Command {
  usage: string;
  /** Lines of help. */
  help: string[];
  /** Resolves to the exit code. `packageFolder` is where Trasa is installed. */
  run(args: string[], packageFolder: string): Promise<number>;
}

/** Lines up rows of text: the first column to the left, the others to the right. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
