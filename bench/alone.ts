import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import type { DesignProblem } from '../lib/solvers';
import type { DesignFigures } from './design-alone';

/** Runs a script of this folder in a new process. It reads `problem` from standard input, and prints JSON. */
export function runAlone<Figures>(script: string, problem: unknown): Figures {
  const args = [...process.execArgv, join(import.meta.dirname, script)];
  return JSON.parse(
    execFileSync(process.execPath, args, { input: serialize(problem) }).toString(),
  ) as Figures;
}

/** Solves a design so many times in a new process. The first solve is cold, and the others reuse its threads. */
export function designAlone(problem: DesignProblem, solves = 1): DesignFigures[] {
  return runAlone('design-alone.ts', { problem, solves });
}
