import { expect, test } from 'vitest';
import { boxZone, fieldOf, problemOn } from '../../../testing/trace-problems';
import { distance } from '../../geometry/point';
import { finish } from '../../jobs/job';
import type { Position } from '../../land';
import { previewTrace } from './preview';
import { DEFAULT_SPANS } from './settings';
import { solveTrace } from './solve';

/** A ridge from south to north, with one pass at y = 9000. */
const field = fieldOf(12_000, 50, (x, y) => {
  const crest = 500 * (1 - Math.exp(-(((y - 9000) / 1200) ** 2)));
  return crest * Math.max(0, 1 - Math.abs(x - 6000) / 700);
});
const ACROSS: Position[] = [
  [1000, 3000],
  [11_000, 3000],
];

test('the preview takes the pass that the exact route takes, and is about as long', () => {
  const problem = problemOn({ field }, ACROSS, { cellSize: 40 });
  const exact = finish(solveTrace(problem));
  const preview = previewTrace(problem) ?? [];
  if (exact.status !== 'ok') throw new Error(exact.reason);
  expect(preview[preview.length - 1].s / exact.length).toBeCloseTo(1, 1);
  for (const point of preview) {
    expect(Math.min(...exact.points.map((other) => distance(point, other)))).toBeLessThan(600);
  }
});

test('the preview goes through a tunnel where the exact route would', () => {
  const preview = previewTrace(problemOn({ field }, ACROSS, { tunnels: DEFAULT_SPANS.tunnels }));
  expect(preview?.map(({ kind }) => kind)).toContain('tunnel');
});

test('the preview follows a dragged waypoint, and notices new settings on the same land', () => {
  const problem = problemOn({ field }, ACROSS);
  for (const y of [3000, 5000, 7000]) {
    const goal = { x: 11_000, y };
    const end = previewTrace({ ...problem, waypoints: [problem.waypoints[0], goal] })?.at(-1);
    expect(end && distance(end, goal)).toBeLessThan(150);
  }
  expect(previewTrace({ ...problem, settings: { ...problem.settings, maxTurn: 0 } })).toBeNull();
});

test('a frame is the same whatever frames came before it, though it uses their memory again', () => {
  const problem = problemOn({ field }, ACROSS, DEFAULT_SPANS);
  const first = previewTrace(problem);
  for (const y of [500, 11_000, 7000])
    previewTrace({ ...problem, waypoints: [{ x: 300, y }, problem.waypoints[1]] });
  expect(first).not.toBeNull();
  expect(previewTrace(problem)).toEqual(first);
});

test('there is no preview across a thin barrier, or to a point off the terrain', () => {
  const zones = [boxZone('avoid', [3010, -10], [3011, 12_010])];
  expect(previewTrace(problemOn({ field, zones }, ACROSS))).toBeNull();
  expect(previewTrace(problemOn({ field }, [ACROSS[0], [13_000, 0]]))).toBeNull();
});
