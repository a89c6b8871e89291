import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { JOBS } from '../background/job-list';
import { lanesFor } from '../background/lanes';
import { inSharedMemory } from '../jobs/input-cache';
import { nodeThread } from '../jobs/node-thread';
import { JobPool } from '../jobs/pool';
import type { NumberSpec } from '../scenario/number-spec';
import type { DesignRouteContent } from '../scenario/records/route';
import {
  solveScenario,
  solveStudy,
  type ScenarioProgress,
  type SolvedScenario,
} from '../solve/solve-scenario';
import { appraisalOf, type FullAppraisal } from './appraisal';
import type { LoadedScenario } from './load-scenario';
import { storedStudy } from './stored-study';

export const THREADS: NumberSpec = { label: 'Threads', min: 1, max: 256, whole: true };

/** Megabytes, for a study's threads. Each full collection drops compiled code that the next solve needs again. */
const ROOMY_HEAP = ['--initial-old-space-size=320', '--min-semi-space-size=32', '--max-semi-space-size=32'];

export type Solved = SolvedScenario & { appraisal?: FullAppraisal };

/** It runs the built command line's threads: a searcher for each core, or as many as a study is given. */
export function threadPool(packageFolder: string, searchers?: number): JobPool<typeof JOBS> {
  if (searchers) for (const flag of ROOMY_HEAP) setFlagsFromString(flag);
  const lanes = lanesFor(availableParallelism());
  const search = { ...lanes.search, size: searchers ?? lanes.search.size };
  return new JobPool<typeof JOBS>(
    { ...lanes, search },
    nodeThread(join(packageFolder, 'dist', 'job-thread.js')),
  );
}

/** With `explored`, which is one of the scenario's routes, it solves that route's study too. */
export async function solveOnThreads(
  loaded: LoadedScenario,
  packageFolder: string,
  explored?: { route: DesignRouteContent; threads: number },
): Promise<Solved> {
  const { scenario } = loaded;
  const { field } = loaded.terrain;
  // In place, so that the first copy is let go.
  field.heights = inSharedMemory(field.heights);
  const pool = threadPool(packageFolder, explored?.threads);
  const tell = (line: string): void => void (process.stderr.isTTY && console.error(line));
  const onProgress = ({ name, fraction }: ScenarioProgress): void => {
    if (fraction === undefined) tell(`Solving ${name}…`);
  };
  try {
    const solved = await solveScenario(pool.jobs, scenario, field, { onProgress });
    let done = 0;
    solved.study = explored
      ? await solveStudy(pool.jobs, solved.land, explored.route, {
          atOnce: explored.threads,
          onResult: () => tell(`Explored ${++done} of ${explored.route.study}`),
        })
      : storedStudy(loaded);
    return { ...solved, appraisal: await appraisalOf(pool.jobs, scenario, solved) };
  } finally {
    pool.close();
  }
}
