import { distinctOptions, type Distinct } from '../appraisal';
import { isInputError } from '../input-error';
import type { Land } from '../land';
import type { Road } from '../road';
import type { DesignRouteContent } from '../scenario/records/route';
import type { RouteResult } from '../scenario/route-result';
import type { StudySolve } from '../scenario/study';
import { solveRoute, type SolverJobs } from './solve';

export interface StudyOptions {
  signal?: AbortSignal;
  /** How many solves are under way at once. Each has a few tasks for the workers. */
  atOnce: number;
  onResult(solve: StudySolve, result: RouteResult): void;
}

/** The same in a browser, on the command line and in a server's worker. */
export async function solveForStudy(
  jobs: SolverJobs,
  land: Land,
  { route, waypoints }: StudySolve,
  signal?: AbortSignal,
): Promise<RouteResult> {
  try {
    const result = await solveRoute(jobs, land, route, { signal });
    if (result.method !== 'design') return result;
    // Nobody looks at the ground that a failed solve reached.
    if (result.status !== 'ok') return { ...result, reached: undefined };
    // The study's own rules only steer. A line is priced without them, so it pays for no tunnel that a cutting beats.
    const design = { ...route.design, alignment: result.road.alignment };
    const unforced = await solveRoute(jobs, land, { ...route, waypoints, design }, { signal });
    return unforced.status === 'ok' ? unforced : result;
  } catch (error) {
    // A study may well ask for a road through a point that is off the terrain.
    if (!isInputError(error)) throw error;
    return { method: 'design', status: 'no-route', reason: error.message, leg: 0 };
  }
}

/** Solves them in order, several at a time. Each is taken from `solves` only when its turn comes. */
export async function runStudy(
  jobs: SolverJobs,
  land: Land,
  solves: Iterable<StudySolve>,
  { signal, atOnce, onResult }: StudyOptions,
): Promise<void> {
  const queue = solves[Symbol.iterator]();
  const work = async (): Promise<void> => {
    for (let next = queue.next(); !next.done; next = queue.next())
      onResult(next.value, await solveForStudy(jobs, land, next.value, signal));
  };
  await Promise.all(Array.from({ length: atOnce }, work));
}

export function roadsFound(results: readonly (RouteResult | undefined)[]): Road[] {
  return results.flatMap((result) =>
    result?.method === 'design' && result.status === 'ok' ? result.road : [],
  );
}

export function optionsFound(
  { design }: DesignRouteContent,
  results: readonly (RouteResult | undefined)[],
): Distinct[] {
  return distinctOptions(roadsFound(results), design.standard);
}
