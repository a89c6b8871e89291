import { expect, test } from 'vitest';
import { BEND, DESIGNED, PLAIN } from '../../testing/scenarios';
import { buildRoad } from '../road';
import { previewTrace } from '../solvers';
import { designProblem, previewSettings } from './problems';
import { landOf } from './land';

const land = landOf(DESIGNED, PLAIN.field);
const [route] = DESIGNED.routes;

function lockedRoad(waypoints) {
  const problem = designProblem(land, { waypoints, design: { ...route.design, alignment: BEND } });
  return buildRoad(problem, problem.alignment);
}

test('the design speed gives only the limits that are left out', () => {
  const standard = { ...route.design.standard, designSpeed: 60, maxGrade: 3 };
  const problem = designProblem(land, { ...route, design: { ...route.design, standard } });
  expect(problem.standard).toMatchObject({ minRadius: 123, maxGrade: 3 });
});

test('the ends of a locked line follow their waypoints, in plan and in level', () => {
  const road = lockedRoad(route.waypoints.with(2, { x: 95, y: 25, level: 2 }));
  const [x, y, z] = [95, 25, 2].map((value) => expect.closeTo(value, 6));
  expect(road.stations.at(-1)).toMatchObject({ x, y, z });
  expect(road.alignment.plan[1]).toEqual(BEND.plan[1]);
  expect(road.breaches).toEqual([]);
});

test('a via point that is moved away from a locked line is a broken rule', () => {
  const road = lockedRoad(route.waypoints.with(1, { x: 50, y: 80 }));
  expect(road.breaches.map(({ rule }) => rule)).toEqual(['waypoint']);
});

test("the preview of a design keeps the design's grade limit", () => {
  const side = 101;
  const heights = Float32Array.from({ length: side * side }, (_, index) => 2 * (index % side));
  const slope = { ...land, field: { columns: side, rows: side, spacing: 20, west: 0, south: 0, heights } };
  const design = { ...route.design, standard: { ...route.design.standard, maxGrade: 6 } };
  const waypoints = [
    { x: 400, y: 1000 },
    { x: 1400, y: 1000 },
  ];
  const points = previewTrace({ land: slope, waypoints, settings: previewSettings({ design }) });
  expect(points.at(-1).s).toBeGreaterThan((points.at(-1).z - points[0].z) / 0.06 - 1e-6);
  expect(points.at(-1).z - points[0].z).toBeGreaterThan(90);
});
