export const EXIT = { ok: 0, badInput: 1, noRoute: 2 } as const;

export interface Command {
  usage: string;
  /** Lines of help. */
  help: string[];
  /** Resolves to the exit code. `packageFolder` is where Trasa is installed. */
  run(args: string[], packageFolder: string): Promise<number>;
}
