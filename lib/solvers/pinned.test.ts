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
        "cost 1064570.91, length 1311.37 m, e54a009b6ba013f1",
      ]
    `);
});

test('a straight line that is refined, with cheap bridges and dear fill', async () => {
  const input = { ...rulesOf('local', { bridge: 40, fill: 60 }), land: ROUGH, waypoints: ENDS };
  const profile = ENDS.map(({ x, y }, s) => ({ s, z: heightAt(field, x, y), length: 0 }));
  const drawn = { plan: ENDS.map((end) => ({ ...end, radius: 0 })), profile };
  expect(roadsOf(await refineDesign(input, drawn))).toMatchInlineSnapshot(`
    [
      "cost 1273048.46, length 1219.65 m, 78d8d3c2b97d2cc0, bridge, bridge, bridge, bridge, bridge",
    ]
  `);
});

test('a road with clothoids and cheap structures, at standard effort', async () => {
  const rules = { ...rulesOf('collector', { tunnel: 4000, bridge: 300 }), effort: 'standard' } as const;
  expect(roadsOf(await solveDesign({ ...rules, land: ROUGH, waypoints: ENDS }))).toMatchInlineSnapshot(`
    [
      "cost 2919081.06, length 1265.85 m, 339629378d8c73d5",
    ]
  `);
});

test.runIf(IS_FULL)('a road among zones, water, buildings and people, with an alternative', async () => {
  const rules = { ...rulesOf('local', { peopleWeight: 2, bridge: 500 }), alternatives: 1 };
  expect(roadsOf(await solveDesign({ ...rules, land: SETTLED, waypoints: ENDS }))).toMatchInlineSnapshot(`
    [
      "cost 1629459.26, length 1390.56 m, 00650de6ab32321a",
      "cost 2231495.13, length 2032.08 m, 5031c1e7a1fa74d9",
    ]
  `);
});

test.runIf(IS_FULL)('a road with tie-ins and a via point', async () => {
  const waypoints = [{ ...ENDS[0], heading: 45, grade: 1 }, { x: 450, y: 1000, tolerance: 15 }, SITES[1]];
  const problem = { ...rulesOf('forest'), land: ROUGH, waypoints };
  expect(roadsOf(await solveDesign(problem))).toMatchInlineSnapshot(`
    [
      "cost 343561.19, length 1205.84 m, 4c109d021c97b100",
    ]
  `);
});

test.runIf(IS_FULL)('a network by design', async () => {
  const method = { design: rulesOf('mountain') };
  expect(
    fingerprint(await designNetwork({ land: SETTLED, sites: SITES, existing: [], method })),
  ).toMatchInlineSnapshot(`"cost 1750045.99, length 1822.99 m, 4e0ceab48ee755d0"`);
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
