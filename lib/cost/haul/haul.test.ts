import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { seeds } from '../../../testing/seeds';
import { seededRandom } from '../../geometry/random';
import { DEFAULT_PRICES } from '../terms';
import { planHaul } from './haul';
import { haulRatesOf } from './rates';

const highs = await loadHighs();

/** Blocks of 100 m due east from x = `start`. */
function roadOf(surpluses, wastes = [], start = 0) {
  const blocks = surpluses.map((surplus, at) => ({
    from: 100 * at,
    to: 100 * at + 100,
    x: start + 100 * at + 50,
    y: 0,
    surplus,
    waste: wastes[at] ?? 0,
  }));
  return { blocks };
}

function planned(roads, prices, pits?) {
  return planHaul(roads, haulRatesOf({ ...DEFAULT_PRICES, borrow: 18, spoil: 9, ...prices }, pits));
}

const costOf = (plans) => plans.flatMap(({ items }) => items).reduce((sum, { cost }) => sum + cost, 0);

test('cut goes to the nearest fill, and what is left is spoiled', () => {
  const [{ haul, items }] = planned([roadOf([500, 0, 0, -300])], { haul: 4 });
  expect(haul.moves).toContainEqual({
    origin: { from: 0, to: 100 },
    destination: { from: 300, to: 400 },
    by: 'haul',
    volume: 300,
    distance: 300,
  });
  expect(items).toHaveLength(2);
  expect(items).toContainEqual({ key: 'spoil', quantity: 200, cost: 1800 });
  expect(items.find(({ key }) => key === 'haul').cost).toBeCloseTo(300 * 0.3 * 4);
});

test('beyond the economic haul, earth is spoiled and borrowed', () => {
  const [{ items }] = planned([roadOf([100, 0, 0, -100])], { haul: 100 });
  expect(items.map(({ key, quantity }) => [key, quantity]).sort()).toEqual([
    ['borrow', 100],
    ['spoil', 100],
  ]);
});

test('each move takes the class that is cheapest for its distance', () => {
  const road = roadOf([100, -100, 200, ...Array(8).fill(0), -200]);
  const [{ haul }] = planned([road], { haul: 10, lorryLoading: 2, lorryHaul: 1 });
  expect(haul.moves.map(({ by, distance }) => [by, distance])).toEqual([
    ['haul', 100],
    ['lorry', 900],
  ]);
});

test('what is unfit for fill fills no embankment, and takes room in a pit', () => {
  const pit = { name: 'Tip', kind: 'spoil', x: 50, y: 400, capacity: 60 };
  const [{ haul, items }] = planned([roadOf([0, -100], [100])], { haul: 1 }, [pit]);
  expect(haul.overflow).toEqual({ spoil: 40 });
  expect(haul.moves).toContainEqual(
    expect.objectContaining({ destination: { pit: 'Tip' }, isWaste: true, volume: 60, distance: 400 }),
  );
  expect(items).toContainEqual({ key: 'borrow', quantity: 100, cost: 1800 });
});

test('earth passes through a junction', () => {
  const roads = [
    { ...roadOf([100, 0]), ends: [0, 1] },
    { ...roadOf([0, -100], [], 200), ends: [1, 2] },
  ];
  const plans = planned(roads, { haul: 10 });
  expect(plans[0].haul.moves).toEqual([
    expect.objectContaining({ destination: { from: 100, to: 200, branch: 1 }, distance: 300 }),
  ]);
  expect(costOf(plans)).toBeCloseTo(300);
});

/** The transport problem with a variable for each pair of a source and a sink, which shares nothing with the flow. */
function leastByLp({ blocks }, { classes, pits, borrow, spoil }) {
  const haul = (metres) => Math.min(...classes.map(({ loading, perMetre }) => loading + perMetre * metres));
  const toPit = (block, pit) => {
    const access = blocks.reduce((a, b) => (Math.abs(b.x - pit.x) < Math.abs(a.x - pit.x) ? b : a));
    return pit.price + haul(Math.abs(block.x - access.x) + Math.hypot(access.x - pit.x, pit.y));
  };
  const variables = [];
  const limits = new Map();
  const offSite = (row, block, kind) => {
    const open = pits.filter((pit) => pit.kind === kind);
    if (open.length === 0) variables.push({ price: { borrow, spoil }[kind], rows: [row] });
    for (const pit of open) variables.push({ price: toPit(block, pit), rows: [row, pit.name] });
  };
  for (const { name, capacity } of pits) limits.set(name, `<= ${capacity}`);
  blocks.forEach((block, at) => {
    limits.set(`fit${at}`, `= ${Math.abs(block.surplus)}`).set(`waste${at}`, `= ${block.waste}`);
    offSite(`fit${at}`, block, block.surplus > 0 ? 'spoil' : 'borrow');
    offSite(`waste${at}`, block, 'spoil');
    blocks.forEach((other, to) => {
      if (block.surplus > 0 && other.surplus <= 0)
        variables.push({ price: haul(Math.abs(other.x - block.x)), rows: [`fit${at}`, `fit${to}`] });
    });
  });
  const rows = [...limits].map(
    ([row, limit]) =>
      `${variables.flatMap(({ rows }, at) => (rows.includes(row) ? `v${at}` : [])).join(' + ')} ${limit}`,
  );
  const objective = variables.map(({ price }, at) => `${price} v${at}`).join('\n + ');
  return highs.solve(`Minimize\n cost: ${objective}\nSubject To\n ${rows.join('\n ')}\nEnd`);
}

test.each(seeds(40, 300))('the cost is that of an LP solver, seed %i', (seed) => {
  const random = seededRandom(seed);
  const whole = (low, high) => low + Math.floor(random() * (high - low + 1));
  const count = whole(2, 40);
  const road = roadOf(
    Array.from({ length: count }, () => whole(-900, 900)),
    Array.from({ length: count }, () => Math.max(0, whole(-200, 200))),
  );
  const classes = random() < 0.6 && {
    scraperLoading: 0.5,
    scraperHaul: whole(2, 6),
    lorryLoading: whole(1, 4),
    lorryHaul: whole(0, 2),
  };
  const prices = { haul: whole(1, 40), borrow: whole(0, 20), spoil: whole(0, 10), ...classes };
  const pits = Array.from({ length: whole(0, 4) }, (_, at) => ({
    name: `Pit ${at}`,
    kind: random() < 0.5 ? 'borrow' : 'spoil',
    x: whole(0, 100 * count) + 0.3,
    y: whole(0, 900),
    capacity: whole(500, 9000),
    price: whole(0, 9),
  }));
  const solved = leastByLp(road, haulRatesOf({ ...DEFAULT_PRICES, ...prices }, pits));
  const plans = planned([road], prices, pits);
  expect(solved.Status).toBe(plans[0].haul.overflow ? 'Infeasible' : 'Optimal');
  if (solved.Status === 'Optimal') expect(costOf(plans) - solved.ObjectiveValue).toBeCloseTo(0, 1);
});
