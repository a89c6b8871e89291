// Each result is pinned to the bit, so that no change of the code moves a road unnoticed. Where one is meant to,
// see that the costs do not rise, raise the solver's version, and run this file with TEST_DEPTH=full and --update.
import { expect, test } from 'vitest';
import { fingerprint } from '../../testing/fingerprint';
import { sitesAt } from '../../testing/networks';
import { villageAt } from '../../testing/people';
import { box } from '../../testing/roads';
import { IS_FULL } from '../../testing/seeds';
import { finish } from '../jobs/job';
import type { Land } from '../land';
import { completeStandard, PRESETS } from '../road';
import { DEFAULT_SIMPLEX } from '../scenario/records/generator';
import { generateSimplex } from '../terrain/generators/simplex';
import { heightAt } from '../terrain/height-field';
import { refineDesign } from './design/refine-design';
import { solveDesign } from './design/solve';
import { designNetwork } from './network/design/design-network';
import { traceNetwork } from './network/trace-network';
import { DEFAULT_SPANS, DEFAULT_TRACE } from './trace/settings';
import { solveTrace } from './trace/solve';

const field = generateSimplex({ ...DEFAULT_SIMPLEX, seed: 3, size: 1600, relief: 220, samples: 129 });
const ROUGH: Land = { field, zones: [] };
const SETTLED: Land = {
  field,
  waterLevel: field.heights.toSorted()[field.heights.length >> 3],
  zones: [box('avoid', [500, 600], [500, 900]), { ...box('cost', [900, 1200], [300, 1300]), price: 400 }],
  buildings: villageAt({ x: 800, y: 950 }, 9),
  towns: [{ x: 800, y: 1100, population: 900 }],
};
const ENDS = sitesAt([250, 700], [1350, 900]);
const SITES = sitesAt([250, 700], [700, 1100], [450, 1250]);

function rulesOf(id: string, prices = {}) {
  const preset = PRESETS.find((each) => each.id === id);
  const standard = completeStandard(preset.standard);
  return { standard, prices: { ...preset.prices, ...prices }, effort: 'draft', alternatives: 0 } as const;
}

function roadsOf(result) {
  if (result.status !== 'ok') throw new Error(result.reason);
  return [result.road, ...result.alternatives].map((road) =>
    [fingerprint(road), ...road.structures.map(({ kind }) => kind)].join(', '),
  );
}

test('a mountain road', async () => {
  expect(roadsOf(await solveDesign({ ...rulesOf('mountain'), land: ROUGH, waypoints: ENDS })))
    .toMatchInlineSnapshot(`
    [
      "cost 1062518.72, length 1507.64 m, e61033e2b5c03f8d",
    ]
  `);
});

test('a straight line that is refined, with cheap bridges and dear fill', async () => {
  const input = { ...rulesOf('local', { bridge: 40, fill: 60 }), land: ROUGH, waypoints: ENDS };
  const profile = ENDS.map(({ x, y }, s) => ({ s, z: heightAt(field, x, y), length: 0 }));
  const drawn = { plan: ENDS.map((end) => ({ ...end, radius: 0 })), profile };
  expect(roadsOf(await refineDesign(input, drawn))).toMatchInlineSnapshot(`
    [
      "cost 6971633.82, length 1174.01 m, 9ea3d8f6146b6e05, tunnel, bridge, bridge, bridge",
    ]
  `);
});

test('a road with clothoids and cheap structures, at standard effort', async () => {
  const rules = { ...rulesOf('collector', { tunnel: 4000, bridge: 300 }), effort: 'standard' } as const;
  expect(roadsOf(await solveDesign({ ...rules, land: ROUGH, waypoints: ENDS }))).toMatchInlineSnapshot(`
    [
      "cost 2903565.34, length 1288.75 m, 183a28269dc39944, tunnel",
    ]
  `);
});

test.runIf(IS_FULL)('a road among zones, water, buildings and people, with an alternative', async () => {
  const rules = { ...rulesOf('local', { peopleWeight: 2, bridge: 500 }), alternatives: 1 };
  expect(roadsOf(await solveDesign({ ...rules, land: SETTLED, waypoints: ENDS }))).toMatchInlineSnapshot(`
    [
      "cost 1621164.88, length 1388.81 m, 20a8905821465b9a",
      "cost 2227465.27, length 2013.71 m, 20ce1a4fc417b82b",
    ]
  `);
});

test.runIf(IS_FULL)('a road with tie-ins and a via point', async () => {
  const waypoints = [{ ...ENDS[0], heading: 45, grade: 1 }, { x: 450, y: 1000, tolerance: 15 }, SITES[1]];
  const problem = { ...rulesOf('forest'), land: ROUGH, waypoints };
  expect(roadsOf(await solveDesign(problem))).toMatchInlineSnapshot(`
    [
      "cost 332630.55, length 1212.97 m, ff300fa9511284fc",
    ]
  `);
});

test.runIf(IS_FULL)('a network by design', async () => {
  const method = { design: rulesOf('mountain') };
  expect(
    fingerprint(await designNetwork({ land: SETTLED, sites: SITES, existing: [], method })),
  ).toMatchInlineSnapshot(`"cost 1743271.67, length 1480.39 m, f60fb8f10562332a"`);
});

// A trace's cost takes arcsines from `Math`, whose last bit may differ between versions of Node.
const TRACE = { ...DEFAULT_TRACE, ...DEFAULT_SPANS, cellSize: 25, peopleWeight: 1 };
const rounded = ({ cost, length }, lines) => ({ cost: Number(cost.toPrecision(10)), length, lines });

test('a trace with tunnels and bridges', () => {
  const result = finish(solveTrace({ land: SETTLED, waypoints: ENDS, settings: TRACE }));
  expect(fingerprint(rounded(result, result.points))).toMatchInlineSnapshot(
    `"cost 3375.24, length 1413.03 m, 88023a17fe6e5e80"`,
  );
});

test('a network by trace', () => {
  const sites = [...SITES, ...sitesAt([1350, 900], [1100, 300])];
  const network = finish(traceNetwork({ land: SETTLED, sites, existing: [], method: { trace: TRACE } }));
  expect(
    fingerprint(
      rounded(
        network,
        network.branches.map(({ points }) => points),
      ),
    ),
  ).toMatchInlineSnapshot(`"cost 6898.22, length 2499.60 m, c775ab7a93757116"`);
});
