// Where one of these fails after a change to a solver, a rule or a hash, run `npm run examples`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EXAMPLES, examplePath } from '../../app/_home/examples';
import { contentHash, readBundle } from '../../lib/formats/bundle';
import { fromStoredResult } from '../../lib/formats/stored/result';
import { decodeTerrain } from '../../lib/formats/stored/terrain';
import { checkRoad } from '../../lib/road/check/check-road';
import { designProblem } from '../../lib/scenario/problems';
import { inputHash, landHash, networkHash } from '../../lib/scenario/input-hash';
import { landOf } from '../../lib/scenario/land';
import { SOLVER_VERSIONS } from '../../lib/scenario/route-result';
import { PROJECT } from '../../testing/folders';

async function open(id: string) {
  const example = EXAMPLES.find((each) => each.id === id);
  const file = readFileSync(join(PROJECT, 'public', examplePath(example, 'trasa')));
  const { content, terrain, results } = readBundle(new Uint8Array(file));
  const land = landOf(content, (await decodeTerrain(terrain)).field);
  const hash = landHash({ ...content, terrainId: contentHash(terrain) });
  const routeHashes = content.routes.map((route) => inputHash(hash, route));
  const networkHashes = (content.networks ?? []).map((network) => networkHash(hash, content, network));
  expect(Object.keys(results)).toEqual([...routeHashes, ...networkHashes]);
  const [routes, networks] = [routeHashes, networkHashes].map((hashes) =>
    hashes.map((each) => fromStoredResult(results[each])),
  );
  return { content, land, results, routes, networks };
}

test.each(EXAMPLES)(
  '$name holds a result of this solver version for each input, which keeps every rule',
  async ({ id, name }) => {
    const { content, land, results, routes, networks } = await open(id);
    expect(content.name).toBe(name);
    for (const { method, solverVersion } of Object.values(results))
      expect(solverVersion).toBe(SOLVER_VERSIONS[method]);
    content.routes.forEach((route, index) => {
      expect(checkRoad(designProblem(land, route), routes[index].road)).toEqual([]);
    });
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

test('one road goes over the pass and one through the mountain, to the same rules and at like prices', async () => {
  const { content, routes } = await open('pass');
  const [over, through] = routes.map(({ road }) => road);
  expect(content.routes[0].design).toEqual(content.routes[1].design);
  expect(over.quantities.tunnel).toBe(0);
  expect(through.quantities.tunnel).toBeGreaterThan(1500);
  expect(over.length).toBeGreaterThan(1.5 * through.length);
  expect(Math.abs(Math.log(through.cost / over.cost))).toBeLessThan(Math.log(1.3));
});
