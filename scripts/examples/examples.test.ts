// Where one of these fails after a change to a solver, a rule or a hash, run `npm run examples`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EXAMPLES, examplePath } from '../../app/_home/examples';
import { contentHash, readBundle } from '../../lib/formats/bundle';
import { fromStoredResult } from '../../lib/formats/stored/result';
import { decodeTerrain } from '../../lib/formats/stored/terrain';
import { checkRoad } from '../../lib/road/check/check-road';
import { assessmentOf } from '../../lib/scenario/appraisal-report';
import { designProblem } from '../../lib/scenario/problems';
import { inputHash, landHash, networkHash } from '../../lib/scenario/input-hash';
import { landOf } from '../../lib/scenario/land';
import { SOLVER_VERSIONS } from '../../lib/scenario/route-result';
import { roadsOfRoute } from '../../lib/scenario/route-roads';
import { studySolves } from '../../lib/scenario/study';
import { candidatesOf, compareRoads } from '../../lib/solve/compare';
import { optionsFound } from '../../lib/solve/study';
import { PROJECT } from '../../testing/folders';
import { inProcessJobs } from '../../testing/jobs';

async function open(id: string) {
  const example = EXAMPLES.find((each) => each.id === id);
  const file = readFileSync(join(PROJECT, 'public', examplePath(example, 'trasa')));
  const { content, terrain, results } = readBundle(new Uint8Array(file));
  const land = landOf(content, (await decodeTerrain(terrain)).field);
  const hash = landHash({ ...content, terrainId: contentHash(terrain) });
  const routeHashes = content.routes.map((route) => inputHash(hash, route));
  const networkHashes = (content.networks ?? []).map((network) => networkHash(hash, content, network));
  const solves = content.routes.flatMap((route) => studySolves(hash, route));
  const studyHashes = solves.map((solve) => solve.inputHash);
  expect(Object.keys(results)).toEqual([...routeHashes, ...networkHashes, ...studyHashes]);
  const [routes, networks, study] = [routeHashes, networkHashes, studyHashes].map((hashes) =>
    hashes.map((each) => fromStoredResult(results[each])),
  );
  return { content, land, results, routes, networks, solves, study };
}

test.each(EXAMPLES)(
  '$name holds a result of this solver version for each input, and each new road keeps every rule',
  async ({ id, name }) => {
    const { content, land, results, routes, networks, solves, study } = await open(id);
    expect(content.name).toBe(name);
    for (const { method, solverVersion } of Object.values(results))
      expect(solverVersion).toBe(SOLVER_VERSIONS[method]);
    const roads = [...routes, ...study].map(({ road }) => road);
    [...content.routes, ...solves.map(({ route, waypoints }) => ({ ...route, waypoints }))].forEach(
      (route, index) => {
        // Today's road was built to no such rules.
        if (!route.existing) expect(checkRoad(designProblem(land, route), roads[index])).toEqual([]);
      },
    );
    content.networks?.forEach(({ design }, index) => {
      const { nodes, branches, unreached } = networks[index];
      expect(unreached).toEqual([]);
      for (const { from, to, road } of branches) {
        const waypoints = [nodes[from], nodes[to]].map(({ x, y, z }) => ({ x, y, level: z }));
        expect(checkRoad(designProblem(land, { waypoints, design }), road)).toEqual([]);
      }
    });
  },
);

test('as the traffic grows, today’s road gives way to a new pass, and that to a long tunnel', async () => {
  const { content, land, routes, study } = await open('pass');
  const candidates = content.routes.flatMap((route, index) =>
    candidatesOf(route, roadsOfRoute(route, routes[index], route.study ? optionsFound(route, study) : [])),
  );
  const comparison = await compareRoads(inProcessJobs(), land, content, candidates, routes[0].road);
  const { reigns, best } = assessmentOf(comparison, content);
  const [lightest, next, ...others] = reigns.map(({ option }) => comparison.options[option]);
  expect([lightest.isExisting, next.road.quantities.tunnel]).toEqual([true, 0]);
  expect(others.at(-1).road.quantities.tunnel).toBeGreaterThan(1500);
  expect(comparison.options[best]).toBe(others.at(-1));
  expect(next.road.length).toBeGreaterThan(1.5 * others.at(-1).road.length);
});
