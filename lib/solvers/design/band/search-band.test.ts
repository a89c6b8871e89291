import { expect, test } from 'vitest';
import { box, inputFor, level, type Setting } from '../../../../testing/roads';
import { FINE_BAND } from '../effort';
import { stageOf } from '../objective/stage';
import { lineAlong } from '../refine/free-line';
import { searchBand } from './search-band';

const [START, GOAL] = [0, 1000].map((x) => ({ x, y: 0, z: 0 }));

/** From the straight and level line. */
function searched(setting: Setting) {
  const stage = stageOf(inputFor(level(0), setting), 560, { margin: 1, stiffness: 1 });
  const line = searchBand(stage, lineAlong([START, GOAL], stage.spacing, 0), FINE_BAND);
  const points = line.points();
  expect([points[0], points.at(-1)]).toEqual(
    [START, GOAL].map(({ x }) => ({ x: expect.closeTo(x), y: 0, z: 0 })),
  );
  return points;
}

test('a straight line over a plain stays', () => {
  expect(searched({}).filter(({ y, z }) => y !== 0 || z !== 0)).toEqual([]);
});

test('a line over the very top of a knoll, where no slope leads aside, goes round it', () => {
  const ground = (x: number, y: number) => 22 * Math.max(0, 1 - Math.hypot((x - 500) / 120, y / 50));
  const depths = searched({ ground, standard: { minRadius: 40 } }).map(({ x, y, z }) => ground(x, y) - z);
  expect(Math.max(...depths)).toBeLessThan(6);
});

test('a line takes the near side of a zone', () => {
  const zone = box('avoid', [450, 550], [-150, 20]);
  const beside = searched({ zones: [zone], standard: { minRadius: 40 } }).filter(
    ({ x }) => Math.abs(x - 500) < 45,
  );
  expect(Math.min(...beside.map(({ y }) => y))).toBeGreaterThan(20);
  expect(Math.max(...beside.map(({ y }) => y))).toBeLessThan(45);
});

test('a line follows a swell that its grade allows', () => {
  const ground = (x: number) => 4 * (1 - Math.cos((2 * Math.PI * x) / 1000));
  const gaps = searched({ ground }).map(({ x, z }) => Math.abs(z - ground(x)));
  expect(Math.max(...gaps)).toBeLessThan(1);
});
