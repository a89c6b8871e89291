import { describe, expect, test } from 'vitest';
import { bends, fieldOf, inputFor, level, ridgeOf } from '../../../../testing/roads';
import { worksCost } from '../../../cost';
import { gapsFrom } from '../../../geometry/line-gaps';
import { seededRandom } from '../../../geometry/random';
import { finish } from '../../../jobs/job';
import { buildRoad, layPlan, layProfile, planAt, profileAt, type Alignment } from '../../../road';
import { solveDesign } from '../solve';
import { fitLine } from './fit-line';

const PLAIN = fieldOf(() => 0);
const BUILT = bends(0, [300, 0, 120], [500, 250, 60], [800, 50, 200], [1000, 150]);

function pointsOn({ plan }: Alignment, step: number) {
  const { elements, length } = layPlan(plan, 0);
  const steps = Math.ceil(length / step);
  return Array.from({ length: steps + 1 }, (_, index) => planAt(elements, (length * index) / steps)).map(
    ({ x, y }) => ({ x, y }),
  );
}

test('a line that was traced from three curves gets those three back, with their radii', () => {
  const { alignment, deviation } = finish(fitLine(PLAIN, { line: pointsOn(BUILT, 15), tolerance: 2 }));
  expect(deviation).toBeLessThanOrEqual(2);
  const radii = alignment.plan.slice(1, -1).map(({ radius }) => radius);
  expect(radii).toHaveLength(3);
  [120, 60, 200].forEach((radius, index) => expect(Math.abs(radii[index] / radius - 1)).toBeLessThan(0.15));
});

test.each([0.5, 2, 10].flatMap((tolerance) => [1, 2, 3, 4].map((seed) => [tolerance, seed])))(
  'a wandering line is followed within %d m, both ways, from seed %i',
  (tolerance, seed) => {
    const random = seededRandom(seed);
    const line = [{ x: 0, y: 100 }];
    for (let heading = 0; line.at(-1).x < 950;) {
      heading = Math.max(-1.4, Math.min(1.4, heading + 1.6 * (random() - 0.5) - (line.at(-1).y - 100) / 400));
      const [{ x, y }, run] = [line.at(-1), 4 + 50 * random()];
      line.push({ x: x + run * Math.cos(heading), y: y + run * Math.sin(heading) });
    }
    const fitted = pointsOn(finish(fitLine(PLAIN, { line, tolerance })).alignment, 0.25);
    expect(Math.max(gapsFrom(line)(fitted).greatest, gapsFrom(fitted)(line).greatest)).toBeLessThan(
      1.02 * tolerance,
    );
  },
);

describe('the profile', () => {
  const line = [0, 1000].map((x) => ({ x, y: 0 }));
  const levelsOver = (ground: (x: number) => number) => {
    const { alignment, onGround } = finish(fitLine(fieldOf(ground), { line, tolerance: 1 }));
    return { onGround, at: (s: number) => profileAt(layProfile(alignment.profile, 1000).elements, s).z };
  };

  test('follows ground that a road can', () => {
    const ground = (x: number) => 10 * Math.sin(x / 150);
    const { at, onGround } = levelsOver(ground);
    expect(onGround).toBe(1);
    expect(Math.abs(at(236) - ground(236))).toBeLessThan(1.7);
  });

  test.each([120, -120])('passes level through a ridge, or over a gorge, of %i m', (height) => {
    expect(Math.abs(levelsOver(ridgeOf(height)).at(500))).toBeLessThan(3);
  });
});

test('only the part between a route’s ends is fitted, in their order', () => {
  const line = [-50, 1050].map((x) => ({ x, y: 0 }));
  const between = [
    { x: 900, y: 20 },
    { x: 100, y: -20 },
  ] as const;
  const { alignment, leftOut } = finish(fitLine(PLAIN, { line, tolerance: 1, between }));
  expect(alignment.plan.map(({ x }) => Math.round(x))).toEqual([900, 100]);
  expect(leftOut).toBeCloseTo(300);
});

test.each([
  [
    [
      { x: 5, y: 5 },
      { x: 5, y: 5 },
    ],
    'The line is 0 m long, and a road must be from 20 m to 200 km.',
  ],
  [
    [
      { x: 900, y: 0 },
      { x: 1500, y: 0 },
    ],
    'The terrain has no height under the line, 210 m from its start.',
  ],
])('a line that cannot be a road is refused', (line, message) => {
  expect(() => finish(fitLine(PLAIN, { line, tolerance: 1 }))).toThrow(message);
});

describe('following today’s road', () => {
  const beside = (alignment: Alignment, width: number, prices = {}) => {
    const input = inputFor(alignment, { ground: () => -1, prices });
    const existing = [{ width, points: pointsOn(alignment, 5).map((point) => ({ ...point, z: 0 })) }];
    return { plain: input, input: { ...input, land: { ...input.land, existing } } };
  };

  test('pays an upgrade on the old width, and new work on the rest', () => {
    const { plain, input } = beside(level(0), 6, { upgrade: 20 });
    const [asNew, upgraded] = [plain, input].map((each) => buildRoad(each, level(0)).quantities);
    expect(upgraded.upgrade).toBeCloseTo(6000);
    expect(upgraded.costs.upgrade).toBeCloseTo(120_000);
    expect(upgraded.pavement).toBeCloseTo(2000);
    expect(upgraded.fill).toBeCloseTo(asNew.fill / 4);
  });

  test('saves nothing on a road that crosses it, or lies well above it', () => {
    const { input } = beside(level(0), 8);
    const across = { plan: [-100, 300].map((y) => ({ x: 500, y, radius: 0 })), profile: level(0).profile };
    for (const alignment of [across, level(3.5)])
      expect(buildRoad(input, alignment).quantities.upgrade).toBeUndefined();
  });

  test('a search takes to it where that pays, and leaves it where an upgrade is dear', async () => {
    const old = bends(0, [300, 0, 200], [500, 150, 200], [700, 0, 200], [1000, 0]);
    const [cheap, dear] = await Promise.all(
      [10, 200].map(async (upgrade) => {
        const result = await solveDesign({
          ...beside(old, 8, { upgrade }).input,
          effort: 'draft',
          alternatives: 0,
        });
        if (result.status !== 'ok') throw new Error(result.reason);
        return result.road;
      }),
    );
    expect(cheap.quantities.upgrade).toBeGreaterThan(0.85 * 8 * cheap.length);
    expect(worksCost(cheap)).toBeLessThan(0.4 * 70 * 8 * 1000);
    expect(dear.length).toBeLessThan(1020);
  });
});
