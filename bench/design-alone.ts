// Solves one design in a process of its own, with the built command line's threads.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize } from 'node:v8';
import { threadPool } from '../lib/cli/threads';
import { inSharedMemory } from '../lib/jobs/input-cache';
import type { Alignment } from '../lib/road';
import { solveDesign, type DesignProblem } from '../lib/solvers';

export interface DesignFigures {
  seconds: number;
  cost: number;
  length: number;
  alignment: Alignment;
  firstSeconds: number;
  firstCost: number;
  peakMegabytes: number;
}

const problem = deserialize(readFileSync(0)) as DesignProblem;
const { land } = problem;
land.field.heights = inSharedMemory(land.field.heights);
const pool = threadPool(join(import.meta.dirname, '..'));
const started = performance.now();
const elapsed = (): number => (performance.now() - started) / 1000;
const shown: { firstSeconds: number; firstCost: number }[] = [];
const result = await solveDesign(problem, {
  execute: (task) => pool.jobs.search.designTask({ land, task }),
  report({ road }) {
    if (road) shown.push({ firstSeconds: elapsed(), firstCost: road.cost });
  },
});
const seconds = elapsed();
pool.close();
if (result.status !== 'ok') throw new Error(result.reason);
const { cost, length, alignment } = result.road;
const peakMegabytes = process.resourceUsage().maxRSS / 1024;
const figures: DesignFigures = { seconds, cost, length, alignment, ...shown[0], peakMegabytes };
console.log(JSON.stringify(figures));
