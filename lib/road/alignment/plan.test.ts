import { expect, test } from 'vitest';
import { wrapAngle } from '../../geometry/angle';
import { poseAlong } from '../../geometry/plan-element';
import { distance } from '../../geometry/point';
import { seededRandom } from '../../geometry/random';
import type { PlanPoint } from './alignment';
import { layPlan, planAt, type Plan } from './plan';

const at = (x: number, y: number, radius = 0, hairpin?: boolean): PlanPoint => ({ x, y, radius, hairpin });
const typesOf = ({ elements }: Plan) => elements.map(({ type }) => type).join(' ');

/** The worst jump in place, direction or station, from the start through every joint to the goal. */
function worstJump({ points, elements, length }: Plan) {
  let pose = { ...points[0], heading: elements[0].heading };
  let s = 0;
  let worst = 0;
  for (const element of elements) {
    const turn = Math.abs(wrapAngle(element.heading - pose.heading));
    worst = Math.max(worst, distance(pose, element), turn, Math.abs(element.s - s));
    pose = { ...pose, ...poseAlong(element, element.length) };
    s += element.length;
  }
  return Math.max(worst, distance(pose, points.at(-1)), Math.abs(s - length));
}

test('a right angle is two tangents and a quarter circle', () => {
  const plan = layPlan([at(0, 0), at(300, 0, 100), at(300, -200)], 0);
  expect(typesOf(plan)).toBe('tangent arc tangent');
  expect(plan.length).toBeCloseTo(300 + 50 * Math.PI, 9);
  const middle = planAt(plan.elements, 200 + 25 * Math.PI);
  expect(distance(middle, { x: 200, y: -100 })).toBeCloseTo(100, 9);
  expect(middle.curvature).toBe(-0.01);
});

test('clothoids take the tangent length of the textbook, and leave no jump in curvature', () => {
  const [radius, spiral] = [200, 50];
  const plan = layPlan([at(0, 0), at(500, 0, radius), at(500, 500)], spiral);
  const shift = spiral ** 2 / (24 * radius) - spiral ** 4 / (2688 * radius ** 3);
  const setback = spiral / 2 - spiral ** 3 / (240 * radius ** 2);
  expect(typesOf(plan)).toBe('tangent clothoid arc clothoid tangent');
  expect(plan.elements[0].length).toBeCloseTo(500 - (radius + shift + setback), 4);
  expect(plan.elements.slice(1).map(({ startCurvature }) => startCurvature)).toEqual(
    plan.elements.slice(0, -1).map(({ endCurvature }) => endCurvature),
  );
  expect(worstJump(plan)).toBeLessThan(1e-8);
});

test('a slight bend is two clothoids that meet', () => {
  const plan = layPlan([at(0, 0), at(500, 0, 200), at(1000, 20)], 50);
  expect(typesOf(plan)).toBe('tangent clothoid clothoid tangent');
  expect(worstJump(plan)).toBeLessThan(1e-8);
});

test('a hairpin is one curve that touches the line between its two points', () => {
  const points = [at(0, 0), at(200, 0, 1, true), at(200, 40, 1), at(0, 40)];
  const plain = layPlan(points, 0);
  expect(typesOf(plain)).toBe('tangent arc tangent');
  expect(plain.length).toBeCloseTo(360 + 20 * Math.PI, 9);
  expect(plain.points[1]).toMatchObject({ radius: expect.closeTo(20, 9), hairpin: true });

  const eased = layPlan(points, 17);
  expect(typesOf(eased)).toBe('tangent clothoid arc clothoid tangent');
  expect(distance(planAt(eased.elements, eased.length / 2), { x: 200, y: 20 })).toBeLessThan(1e-8);
  expect(worstJump(eased)).toBeLessThan(1e-8);
});

test('curves with no room share the tangent between them, and say what radius they got', () => {
  const plan = layPlan([at(0, 0), at(500, 0, 300), at(500, 100, 100), at(1000, 100)], 0);
  expect(typesOf(plan)).toBe('tangent arc arc tangent');
  expect(plan.points.map(({ radius }) => radius)).toEqual([0, 75, 25, 0].map((r) => expect.closeTo(r, 9)));
});

test('a cramped curve shortens its clothoids before it gives up any radius', () => {
  const plan = layPlan([at(0, 0), at(115, 0, 100), at(115, 500)], 50);
  expect(plan.points[1].radius).toBe(100);
  expect(plan.elements[0]).toMatchObject({ type: 'clothoid', length: expect.closeTo(29.3, 1) });
});

test.each<[string, PlanPoint[]]>([
  ['repeats a point', [at(0, 0), at(0, 0, 50), at(90, 9, 50), at(90, 9, 50), at(200, 0)]],
  ['has a point that does not bend it', [at(0, 0), at(100, 0, 50), at(200, 0)]],
  ['has a corner with no radius', [at(0, 0), at(100, 0), at(100, 100)]],
  ['doubles back on itself', [at(0, 0), at(300, 0, 50), at(200, 0)]],
  ['all but doubles back', [at(0, 0), at(300, 0, 50), at(290, 0.015)]],
  ['asks for a hairpin in an S-bend', [at(0, 0), at(99, 0, 9, true), at(99, 40, 9), at(200, 40)]],
])('a line that %s is still smooth', (_, points) => {
  for (const spiral of [0, 30]) expect(worstJump(layPlan(points, spiral))).toBeLessThan(1e-6);
});

test('random lines, however cramped, are smooth from end to end and are built the same twice', () => {
  const random = seededRandom(4);
  let hairpins = 0;
  for (let round = 0; round < 1000; round++) {
    const points = Array.from({ length: 2 + (round % 7) }, () =>
      at(400 * random(), 400 * random(), 150 * random() ** 2, random() < 0.3),
    );
    const spiral = round % 2 ? 0 : 60 * random();
    const plan = layPlan(points, spiral);
    hairpins += plan.points.filter(({ hairpin }) => hairpin).length;
    expect(worstJump(plan), `line ${round}`).toBeLessThan(1e-5);
    // A radius that was cut down below a centimetre is raised to one when it is read again.
    const isRepeatable = spiral === 0 && plan.curves.every(({ radius }) => radius >= 0.01);
    if (isRepeatable) expect(layPlan(plan.points, 0).length, `line ${round}`).toBeCloseTo(plan.length, 4);
  }
  expect(hairpins).toBeGreaterThan(20);
});
