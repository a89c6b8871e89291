import { expect, test } from 'vitest';
import { seeds, testSeeds } from '../../testing/seeds';
import { hump, WORKED_OPTIONS, WORKED_TRAFFIC } from '../../testing/worked-appraisal';
import { seededRandom } from '../geometry/random';
import type { Traffic } from '../land';
import { TRAFFIC_NUMBERS } from '../scenario/records/traffic';
import { bestOf } from './appraise';
import {
  advantageOf,
  breakEvenTraffic,
  chancesOf,
  reignsOf,
  swingsOf,
  variablesOf,
  withValue,
  type Variable,
} from './sensitivity';

const [pass, tunnel] = WORKED_OPTIONS;
const VARIABLES = variablesOf(WORKED_OPTIONS, WORKED_TRAFFIC);
const BREAK_EVEN = breakEvenTraffic(tunnel, pass, WORKED_TRAFFIC);

const nameOf = ({ input, rate }: Variable) => input ?? rate;
const sumOf = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

function chancesAt(change: Partial<Traffic>, trafficError?: number) {
  const given = { ...WORKED_TRAFFIC, ...change };
  return chancesOf(WORKED_OPTIONS, given, variablesOf(WORKED_OPTIONS, given, {}, trafficError));
}

test('at the break-even, two options cost the same', () => {
  const advantageAt = (traffic: number) => advantageOf(tunnel, pass, { ...WORKED_TRAFFIC, traffic });
  expect(advantageAt(BREAK_EVEN)).toBeCloseTo(0, 1);
  expect([BREAK_EVEN - 1, BREAK_EVEN + 1].map(advantageAt).map(Math.sign)).toEqual([-1, 1]);
});

test('an option that always wins, or never, has no break-even', () => {
  const worse = hump('Longer and dearer', 10_000, 6, 0, 10e6, 2000);
  const pairs = [
    [worse, pass],
    [pass, worse],
    [pass, pass],
  ];
  expect(pairs.map(([one, other]) => breakEvenTraffic(one, other, WORKED_TRAFFIC))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test('each option reigns in turn, even where several do so within one step of the scan', () => {
  const today = hump('Today', 12_000, 6, 0, 0, 0, true);
  const summit = hump('Summit tunnel', 6000, 4, 600, 25e6, 6000);
  const options = [tunnel, today, summit, pass];
  const reigns = reignsOf(options, WORKED_TRAFFIC, VARIABLES[0]);
  expect(reigns.map(({ option }) => options[option])).toEqual([today, pass, summit, tunnel]);
  expect(reigns[2].from).toBeLessThan(VARIABLES[0].most / 120);
  reigns.slice(1).forEach(({ option, from }, before) => {
    expect(from).toBeCloseTo(
      breakEvenTraffic(options[option], options[reigns[before].option], WORKED_TRAFFIC),
      3,
    );
  });
});

test('a rate has its break-even too: the tunnel wins until it is dearer by its net present value', () => {
  const rate = VARIABLES.find(({ rate }) => rate === 'tunnel');
  const percent = (100 * advantageOf(tunnel, pass, WORKED_TRAFFIC)) / 80e6;
  expect(reignsOf(WORKED_OPTIONS, WORKED_TRAFFIC, rate)).toEqual([
    { option: 1, from: -100, to: expect.closeTo(percent, 6) },
    { option: 0, from: expect.closeTo(percent, 6), to: rate.most },
  ]);
});

testSeeds(
  'the reigns cover a variable’s range, each with the option that is best there',
  seeds(3, 30),
  (seed) => {
    const random = seededRandom(seed);
    const within = (low: number, high: number) => low + (high - low) * random();
    const options = [1, 2, 3, 4].map((rank) =>
      hump(
        '',
        within(8000, 12_000) / rank,
        within(0, 6),
        500 * (rank - 1),
        within(5e6, 9e6) * rank ** 2,
        1000,
      ),
    );
    const given = { ...WORKED_TRAFFIC, traffic: within(200, 6000) };
    for (const variable of variablesOf(options, given)) {
      const reigns = reignsOf(options, given, variable);
      expect([...reigns.map(({ from }) => from), variable.most]).toEqual([
        variable.least,
        ...reigns.map(({ to }) => to),
      ]);
      for (const { option, from, to } of reigns)
        expect(bestOf(options, withValue(given, variable, (from + to) / 2)), nameOf(variable)).toBe(option);
    }
  },
);

test('the variables are every input, and the rates that a new road pays', () => {
  expect(VARIABLES.map(nameOf)).toEqual([...Object.keys(TRAFFIC_NUMBERS), 'cut', 'tunnel']);
  const withToday = variablesOf([{ ...pass, isExisting: true }, tunnel], WORKED_TRAFFIC, {}, 50);
  expect(withToday.flatMap(({ rate }) => rate ?? [])).toEqual(['tunnel']);
  expect(withToday[0]).toMatchObject({ input: 'traffic', low: 1500, high: 4500 });
});

test('a tornado has the widest swing first, and leaves out what changes nothing', () => {
  const swings = swingsOf([tunnel, pass], WORKED_TRAFFIC, VARIABLES);
  const widths = swings.map(({ atLow, atHigh }) => Math.abs(atHigh - atLow));
  expect(widths).toEqual(widths.toSorted((a, b) => b - a));
  const named = Object.fromEntries(swings.map((swing) => [nameOf(swing.variable), swing]));
  expect(VARIABLES.map(nameOf).filter((name) => !named[name])).toEqual(['bridgeUpkeep']);

  const value = advantageOf(tunnel, pass, WORKED_TRAFFIC);
  expect(named.tunnel).toMatchObject({
    atLow: expect.closeTo(value + 0.2 * 80e6, 2),
    atHigh: expect.closeTo(value - 0.6 * 80e6, 2),
  });
  expect(named.traffic.atHigh).toBeCloseTo(
    advantageOf(tunnel, pass, { ...WORKED_TRAFFIC, traffic: 3900 }),
    2,
  );
  for (const { atLow, atHigh } of swings) expect((atLow - value) * (atHigh - value)).toBeLessThan(0);
});

test('the chances sum to 1, are the same each time, and follow the traffic', () => {
  const chances = [0.2, 1, 1.3, 6].map((times) => chancesAt({ traffic: times * BREAK_EVEN }));
  for (const each of chances) expect(sumOf(each)).toBeCloseTo(1, 12);
  expect(chancesAt({ traffic: BREAK_EVEN })).toEqual(chances[1]);
  const [quiet, even, above, busy] = chances.map(([, ofTunnel]) => ofTunnel);
  expect([quiet, busy]).toEqual([0, 1]);
  // A tunnel's rate is likelier to rise than to fall.
  expect(even).toBeGreaterThan(0.2);
  expect(even).toBeLessThan(0.5);
  expect(above).toBeGreaterThan(0.5);
});

test('a less certain forecast gives the loser a better chance', () => {
  expect(chancesAt({}, 90)[0]).toBeGreaterThan(chancesAt({}, 0)[0] + 0.05);
});

test.each(['min', 'max'] as const)(
  'with every input at its %s, the ranges are in order and the chances sum to 1',
  (end) => {
    const given = Object.fromEntries(
      Object.entries(TRAFFIC_NUMBERS).map(([key, spec]) => [key, spec[end]]),
    ) as Record<keyof Traffic, number>;
    for (const variable of variablesOf(WORKED_OPTIONS, given)) {
      const { least, low, value, high, most } = variable;
      const range = [least, low, value, high, most];
      expect(range, nameOf(variable)).toEqual(range.toSorted((a, b) => a - b));
    }
    expect(sumOf(chancesAt(given))).toBeCloseTo(1, 12);
  },
);
