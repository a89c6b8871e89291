// Where this fails after a change to a solver, run `npm run examples`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EXAMPLES, examplePath } from '../../app/_home/examples';
import { contentHash, readBundle } from '../../lib/formats/bundle';
import { decodeTerrain } from '../../lib/formats/stored/terrain';
import type { DesignRouteContent } from '../../lib/scenario/records/route';
import { solveScenario, solveStudy, storedResults } from '../../lib/solve/solve-scenario';
import { PROJECT } from '../../testing/folders';
import { inProcessJobs } from '../../testing/jobs';

test.each(EXAMPLES)('$name holds the very roads that the solvers find for it', async (example) => {
  const file = readFileSync(join(PROJECT, 'public', examplePath(example, 'trasa')));
  const { content, terrain, results } = readBundle(new Uint8Array(file));
  const jobs = inProcessJobs();
  const solved = await solveScenario(jobs, content, (await decodeTerrain(terrain)).field);
  const explored = content.routes.find(({ study }) => study) as DesignRouteContent | undefined;
  // A whole study takes minutes. Its first two solves are a pass and a tunnel.
  solved.study =
    explored &&
    (await solveStudy(
      jobs,
      solved.land,
      { ...explored, study: 2 },
      { atOnce: 1, onResult: () => undefined },
    ));
  const found = storedResults({ ...content, terrainId: contentHash(terrain) }, solved);
  const stored = Object.fromEntries(Object.keys(found).map((hash) => [hash, results[hash]]));
  expect(JSON.parse(JSON.stringify(found))).toEqual(stored);
});
