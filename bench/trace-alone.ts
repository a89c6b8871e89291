// Solves one problem in a process of its own, so that the peak of its memory is the solver's.
import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { finish } from '../lib/jobs/job';
import { solveTrace, type TraceProblem } from '../lib/solvers';
import { timed } from './measure';

export interface AloneFigures {
  seconds: number;
  /** The peak of the whole process, and how far the solve raised it. */
  peakMegabytes: number;
  addedMegabytes: number;
}

const problem = deserialize(readFileSync(0)) as TraceProblem;
const before = process.memoryUsage.rss() / 2 ** 20;
const { seconds } = timed(() => finish(solveTrace(problem)));
const peakMegabytes = process.resourceUsage().maxRSS / 1024;
const figures: AloneFigures = { seconds, peakMegabytes, addedMegabytes: peakMegabytes - before };
console.log(JSON.stringify(figures));
