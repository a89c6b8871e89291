import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { serialize } from 'node:v8';

/** Runs a script of this folder in a new process. It reads `problem` from standard input, and prints JSON. */
export function runAlone<Figures>(script: string, problem: unknown): Figures {
  const args = [...process.execArgv, join(import.meta.dirname, script)];
  return JSON.parse(
    execFileSync(process.execPath, args, { input: serialize(problem) }).toString(),
  ) as Figures;
}
