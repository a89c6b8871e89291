// Solves one design in a process of its own: once from cold, and again on the same threads if asked.
import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import type { Alignment } from '../lib/road';
import type { DesignProblem } from '../lib/solvers';
import { timeDesign, withPool, type TimedDesign } from './pool';

export interface DesignFigures extends Omit<TimedDesign, 'road'> {
  cost: number;
  length: number;
  alignment: Alignment;
  /** Of the process so far. */
  peakMegabytes: number;
}

const { problem, solves } = deserialize(readFileSync(0)) as { problem: DesignProblem; solves: number };
const figures: DesignFigures[] = [];
await withPool(problem.land, async (jobs) => {
  while (figures.length < solves) {
    const { road, ...times } = await timeDesign(jobs, problem);
    const { cost, length, alignment } = road;
    figures.push({ ...times, cost, length, alignment, peakMegabytes: process.resourceUsage().maxRSS / 1024 });
  }
});
console.log(JSON.stringify(figures));
