import { expect, test } from 'vitest';
import { seededRandom } from '../../geometry/random';
import { layProfile, profileAt } from './profile';

const at = (s: number, z: number, length = 0) => ({ s, z, length });

test('a crest passes A·L / 800 below its point, and is level where the parabola says', () => {
  const { elements } = layProfile([at(0, 0), at(500, 30, 200), at(1000, 20)], 1000);
  expect(elements.map(({ type, s }) => [type, s])).toEqual([
    ['grade', 0],
    ['crest', 400],
    ['grade', 600],
  ]);
  expect(profileAt(elements, 500).z).toBeCloseTo(30 - (8 * 200) / 800, 9);
  expect(profileAt(elements, 400 + (200 * 6) / 8).grade).toBeCloseTo(0, 9);
});

test('a profile is stretched to its plan, without the points that are out of order', () => {
  const { points } = layProfile([at(0, 5), at(200, 0, 40), at(100, 9, 40), at(900, 9, 40), at(500, 5)], 1000);
  expect(points).toEqual([at(0, 5), at(400, 0, 40), at(1000, 5)]);
});

test('curves with no room share the grade between them', () => {
  const { points, elements } = layProfile([at(0, 0), at(400, 9, 300), at(500, 0, 100), at(1000, 0)], 1000);
  expect(points.map(({ length }) => length)).toEqual([0, 150, 50, 0]);
  expect(elements.map(({ type }) => type)).toEqual(['grade', 'crest', 'sag', 'grade']);
});

test('random profiles, however cramped, have no jump in level or grade and end on their ends', () => {
  const random = seededRandom(9);
  for (let round = 0; round < 300; round++) {
    let s = 0;
    const drawn = Array.from({ length: 2 + (round % 8) }, () =>
      at((s += 1 + 200 * random()), 20 * random(), random() < 0.2 ? 0 : 300 * random()),
    );
    const { elements } = layProfile(drawn, 700);
    let end = { s: 0, z: drawn[0].z, grade: elements[0].startGrade };
    for (const element of elements) {
      expect(Math.hypot(element.s - end.s, element.z - end.z, element.startGrade - end.grade)).toBeLessThan(
        1e-6,
      );
      end = { s: element.s + element.length, ...profileAt([element], element.s + element.length) };
    }
    expect([end.s, end.z]).toEqual([expect.closeTo(700, 6), expect.closeTo(drawn.at(-1).z, 6)]);
  }
});
