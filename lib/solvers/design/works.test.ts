import { describe, expect, test } from 'vitest';
import { randomDesignProblem, withAllWorks } from '../../../testing/design-problems';
import { rectangle, ROCK, SOIL, soilOnRock, withWorks } from '../../../testing/ground';
import { inputFor, level } from '../../../testing/roads';
import { seeds } from '../../../testing/seeds';
import { costModelOf } from '../../cost';
import { seededRandom } from '../../geometry/random';
import { buildRoad, measureSection } from '../../road';
import { designNetwork } from '../network/design/design-network';
import { halvesOf, onGroundAt } from './objective/halves';
import { earthPriceOf } from './objective/layered-price';
import { stageOf } from './objective/stage';
import { solveDesign } from './solve';

const ENDS = [
  { x: 0, y: 0 },
  { x: 1000, y: 0 },
];

async function designed(setting) {
  const result = await solveDesign({
    ...inputFor(level(0), { waypoints: ENDS, ...setting }),
    effort: 'draft',
    alternatives: 0,
  });
  if (result.status !== 'ok') throw new Error(result.reason);
  return result.road;
}

/** The road that knows all of the setting, and the line that knew only its ground, priced under all of it. */
async function knowingAndNot(setting) {
  const blind = await designed({ ground: setting.ground, standard: setting.standard });
  return [
    await designed(setting),
    buildRoad(inputFor(level(0), { waypoints: ENDS, ...setting }), blind.alignment),
  ];
}

describe('the descent’s price of layered ground', () => {
  test.each(seeds(30, 200))('is the finished road’s, with the right derivatives, seed %i', (seed) => {
    const random = seededRandom(seed);
    const [slope, depth] = [0.5 * random(), 20 * random() - 8];
    const setting = {
      ground: (x, y) => slope * y + 0.03 * x,
      works: soilOnRock(0.5 + 4 * random(), 0.2),
      prices: { land: 3, haul: 2, spoil: 5 },
    };
    const input = inputFor(level(0), setting);
    const stage = stageOf(input, 500, { margin: 0, stiffness: 1 });
    const halves = onGroundAt(stage, { x: 0, y: 0 }, halvesOf(input.standard, {}));
    const earth = earthPriceOf(stage);
    const measured = (x, y, z) => {
      earth.measure({ x, y, depth }, z, 0, halves);
      return {
        price: { value: earth.price, perX: earth.perX, perY: earth.perY, perZ: earth.perZ },
        surplus: { ...earth.surplus },
      };
    };
    const here = measured(5, 5, -depth);
    const section = measureSection(input.land.field, input.standard, {
      x: 5,
      y: 5,
      z: -depth,
      heading: 0,
      strata: halves.left.strata,
    });
    const costs = costModelOf(input);
    const ground = costs.groundOf(halves.left.strata);
    const exact =
      costs.ofRoad(section, (rates) => rates.atDepth(0)) + ground.ofSection(section, 0) + 3 * section.width;
    expect(Math.abs(here.price.value - exact)).toBeLessThan(0.02 * exact + 8);
    expect(Math.abs(here.surplus.value - ground.surplusOf(section))).toBeLessThan(
      0.01 * (section.cut + section.fill) + 0.3,
    );
    const step = 1e-4;
    const moved = {
      perX: measured(5 + step, 5, -depth),
      perY: measured(5, 5 + step, -depth),
      perZ: measured(5, 5, step - depth),
    };
    for (const quantity of ['price', 'surplus'])
      for (const [axis, there] of Object.entries(moved)) {
        const change = (there[quantity].value - here[quantity].value) / step;
        expect(Math.abs(here[quantity][axis] - change), `${quantity} ${axis}`).toBeLessThan(
          0.03 * Math.abs(here[quantity].perZ) + 0.05,
        );
      }
  });
});

describe('the search', () => {
  const ridge = (x) => 22 * Math.max(0, 1 - Math.abs(x - 500) / 120);

  test('cuts through soil and not through rock', async () => {
    const geology = [
      { name: 'Rock', layers: [{ material: 'Rock' }] },
      { name: 'Soil', geometry: rectangle([300, 700], [80, 200]), layers: [{ material: 'Soil' }] },
    ];
    const [road, blind] = await knowingAndNot({
      ground: ridge,
      works: { materials: [SOIL, { ...ROCK, cut: 400, tunnel: 1e6 }], geology },
      prices: { fill: 200 },
    });
    expect(road.stations.find(({ x }) => x > 500).y).toBeGreaterThan(80);
    expect(road.cost).toBeLessThan(0.8 * blind.cost);
  });

  test('goes round dear land', async () => {
    const road = await designed({
      works: { parcels: [{ name: 'Vineyard', price: 500, geometry: rectangle([400, 600], [-60, 60]) }] },
    });
    expect(road.quantities.costs.land ?? 0).toBeLessThan(0.02 * road.cost);
    expect(road.length).toBeLessThan(1060);
  });

  test('makes cut and fill balance where borrow and spoil are dear', async () => {
    const [road, blind] = await knowingAndNot({
      ground: ridge,
      prices: { cut: 2, fill: 2, haul: 1, borrow: 60, spoil: 60 },
    });
    const { borrow = 0, spoil = 0, cut } = road.quantities;
    expect(borrow + spoil).toBeLessThan(0.02 * cut);
    expect(road.cost).toBeLessThan(blind.cost);
  });

  test('keeps within a pit’s capacity, and says which pit is full where no road can', async () => {
    const setting = { ground: ridge, prices: { cut: 2, fill: 60, haul: 1 } };
    const pit = { name: 'Tip', kind: 'spoil', x: 500, y: -100 };
    const wanted = (await designed({ ...setting, works: { pits: [pit] } })).quantities.spoil;
    const road = await designed({ ...setting, works: { pits: [{ ...pit, capacity: wanted / 2 }] } });
    expect(road.quantities.spoil).toBeLessThanOrEqual(wanted / 2);
    const peat = {
      materials: [{ ...SOIL, usable: 0 }],
      geology: [{ name: 'Peat', layers: [{ material: 'Soil' }] }],
    };
    const sunk = ENDS.map((end) => ({ ...end, level: -5 }));
    await expect(
      designed({ ...setting, waypoints: sunk, works: { ...peat, pits: [{ ...pit, capacity: 10 }] } }),
    ).rejects.toThrow('The spoil pit "Tip" is full');
  });

  test('gives a culvert the fill that it needs', async () => {
    const [road, blind] = await knowingAndNot({
      ground: (x, y) => 0.025 * Math.abs(x - 500) + 0.004 * y,
      works: { rainfall: 120 },
    });
    expect(blind.breaches.map(({ rule }) => rule)).toEqual(['culvertCover']);
    expect(road.crossings.map(({ culvert }) => [culvert.drop, culvert.cover >= 0.6])).toContainEqual([
      0,
      true,
    ]);
  });

  test('refuses geology of an unknown material, by name', async () => {
    const works = { materials: [SOIL], geology: [{ name: 'Moor', layers: [{ material: 'Peat' }] }] };
    await expect(designed({ works })).rejects.toThrow(
      'The geology "Moor" has a layer of "Peat", but there is no material of that name.',
    );
  });

  test.each(seeds(2, 12))(
    'finds a road with all of the works, seed %i',
    { timeout: 120_000 },
    async (seed) => {
      expect((await solveDesign(withAllWorks(randomDesignProblem(seed)))).status).toBe('ok');
    },
  );
});

test('a network’s branches share its pits', async () => {
  const { land, standard, prices } = inputFor(level(0), {
    ground: (x, y) => 0.3 * y + 3 * Math.sin(x / 40),
    prices: { fill: 90, haul: 1 },
  });
  const sites = [0, 500, 1000].map((x) => ({ x, y: 0 }));
  const solve = (capacity) =>
    designNetwork({
      land: withWorks(land, { pits: [{ name: 'Tip', kind: 'spoil', x: 0, y: -50, capacity }] }),
      sites,
      existing: [],
      method: { design: { standard, prices, effort: 'draft' } },
    });
  const { branches, cost } = await solve(undefined);
  const far = branches.find(({ points }) => points.every(({ x }) => x > 400));
  expect(
    Math.min(
      ...far.road.haul.moves.filter(({ destination }) => destination.pit).map(({ distance }) => distance),
    ),
  ).toBeGreaterThan(500);
  expect(cost).toBeCloseTo(branches.reduce((sum, { road }) => sum + road.cost, 0));
  const spoil = branches.reduce((sum, { road }) => sum + road.quantities.spoil, 0);
  const tight = await solve(0.7 * spoil);
  const tipped = tight.branches.flatMap(({ road }) => road.items).filter(({ part }) => part === 'Tip');
  expect(tipped.reduce((sum, { quantity }) => sum + quantity, 0)).toBeLessThanOrEqual(0.7 * spoil + 1e-6);
});
