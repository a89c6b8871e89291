// Designs on the built command line's threads.
import { join } from 'node:path';
import { threadPool } from '../lib/cli/threads';
import { inSharedMemory } from '../lib/jobs/input-cache';
import type { Land } from '../lib/land';
import type { Road } from '../lib/road';
import type { SolverJobs } from '../lib/solve/solve';
import { solveDesign, type DesignProblem, type Executor } from '../lib/solvers';

export interface TimedDesign {
  road: Road;
  seconds: number;
  /** The first valid road that the search showed. */
  first: { seconds: number } & Pick<Road, 'cost' | 'alignment'>;
}

/** The threads are new, and end with the work. */
export async function withPool<Result>(
  { field }: Land,
  work: (jobs: SolverJobs) => Promise<Result>,
): Promise<Result> {
  field.heights = inSharedMemory(field.heights);
  const pool = threadPool(join(import.meta.dirname, '..'));
  try {
    return await work(pool.jobs);
  } finally {
    pool.close();
  }
}

export function executorOn(jobs: SolverJobs, land: Land): Executor {
  return (task) => jobs.search.designTask({ land, task });
}

/** Throws where the search finds no road. */
export async function timeDesign(jobs: SolverJobs, problem: DesignProblem): Promise<TimedDesign> {
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  let first: TimedDesign['first'] | undefined;
  const result = await solveDesign(problem, {
    execute: executorOn(jobs, problem.land),
    report({ road }) {
      if (road) first ??= { seconds: elapsed(), cost: road.cost, alignment: road.alignment };
    },
  });
  const seconds = elapsed();
  if (result.status !== 'ok') throw new Error(result.reason);
  const { road } = result;
  return { road, seconds, first: first ?? { seconds, cost: road.cost, alignment: road.alignment } };
}
