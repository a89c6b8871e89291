import { expect, test } from 'vitest';
import { box, fieldOf, level, ridgeOf, roadAlong } from '@/testing/roads';
import { distance } from '../../geometry/point';
import { gapToSegment } from '../../geometry/segment';
import { zoneIndexOf } from '../../land';
import { stretchesOf } from '../drape';
import { borePieces, piecesNear } from './bore-pieces';
import { bridgeShadows } from './bridge-shadow';
import {
  BED_DEPTH,
  beside,
  lineOfDesign,
  lineOfTrace,
  mitresOf,
  roadSection,
  ShapedGround,
} from '../../road';
import { buildRoadMeshes, framed } from './road-mesh';

const SECTION = { width: 8, cutSlope: 1, fillSlope: 1.5 };
const rough = (x, y) => 14 * Math.sin(x / 47) * Math.cos(y / 31) + 0.3 * y;
const WINDING = {
  plan: [
    { x: 0, y: 0, radius: 0 },
    { x: 400, y: 160, radius: 90 },
    { x: 600, y: -90, radius: 80 },
    { x: 1000, y: 30, radius: 0 },
  ],
  profile: [
    { s: 0, z: 0, length: 0 },
    { s: 500, z: 30, length: 120 },
    { s: 1100, z: -5, length: 0 },
  ],
};
const traceThrough = (...corners) => corners.map(([x, y]) => ({ x, y, z: 0, s: 0, kind: 'road' }));

test.each([1, 3.7, 16, 70, 250])('the ground is under the road on a grid of %d m', (spacing) => {
  const field = fieldOf(rough, 50);
  const line = lineOfDesign(roadAlong(WINDING, { ground: rough, spacing: 50 }), SECTION);
  const grid = {
    spacing,
    west: -100,
    south: -200,
    columns: Math.floor(1200 / spacing) + 1,
    rows: Math.floor(600 / spacing) + 1,
  };
  const { heights } = new ShapedGround(field, [line]).sample(grid);
  const drawnAt = ({ x, y }) => {
    const [u, v] = [(x - grid.west) / spacing, (y - grid.south) / spacing];
    const [first, east, north] = [Math.floor(v) * grid.columns + Math.floor(u), u % 1, v % 1];
    const middle = heights[east > north ? first + 1 : first + grid.columns];
    return (
      heights[first] +
      (middle - heights[first]) * Math.max(east, north) +
      (heights[first + grid.columns + 1] - middle) * Math.min(east, north)
    );
  };
  const mitres = mitresOf(line.points);
  const gaps = line.points.flatMap((point, index) =>
    point.kind === 'tunnel' || point.x > 880
      ? []
      : [-4, -1.3, 0, 2.9, 4].map((left) => point.z - drawnAt(beside(point, mitres[index], left))),
  );
  expect(gaps.length).toBeGreaterThan(500);
  expect(Math.min(...gaps)).toBeGreaterThan(BED_DEPTH - 0.01);
});

test('grids that share an edge agree along it, and the stored terrain is untouched', () => {
  const field = fieldOf(rough);
  const ground = new ShapedGround(field, [lineOfDesign(roadAlong(WINDING, { ground: rough }), SECTION)]);
  const [west, east] = [0, 256].map((x) =>
    ground.sample({ spacing: 8, west: x, south: -40, columns: 33, rows: 33 }),
  );
  const column = ({ heights }, index) => heights.filter((_, at) => at % 33 === index);
  expect(column(west, 32)).toEqual(column(east, 0));
  expect(west.earthworks.some((share) => share !== 0)).toBe(true);
  expect(field).toEqual(fieldOf(rough));
});

test('a cutting and an embankment have the slopes of their standard', () => {
  const shapedAt = (z) =>
    new ShapedGround(
      fieldOf(() => 0),
      [lineOfDesign(roadAlong(level(z)), SECTION)],
    );
  const [cutting, embankment] = [shapedAt(-10), shapedAt(10)];
  expect(cutting.heightAt(500, 10) - cutting.heightAt(500, 7)).toBeCloseTo(3);
  expect(embankment.heightAt(500, -7) - embankment.heightAt(500, -10)).toBeCloseTo(2);
  expect([cutting.heightAt(500, 20), embankment.heightAt(500, 25)]).toEqual([0, 0]);
  expect([12, 20].map((y) => cutting.isTaken(500, y, 1))).toEqual([true, false]);
});

test('the ground stays as it is over a tunnel and under a bridge', () => {
  for (const height of [80, -80]) {
    const ground = ridgeOf(height);
    const line = lineOfDesign(roadAlong(level(0), { ground }), SECTION);
    expect(new ShapedGround(fieldOf(ground), [line]).heightAt(500, 0)).toBeCloseTo(height);
    const { body, openings } = buildRoadMeshes({ x: 0, y: 0 }, [framed(fieldOf(ground), line)]);
    expect(body.positions.every(Number.isFinite)).toBe(true);
    expect(openings.indices.length > 0).toBe(height > 0);
  }
});

test("a deck's shadow lies on the ground, away from the sun", () => {
  const valley = ridgeOf(-80);
  const ground = new ShapedGround(fieldOf(valley), [
    lineOfDesign(roadAlong(level(0), { ground: valley }), SECTION),
  ]);
  const numbers = bridgeShadows(ground, { x: 0, y: -Math.SQRT1_2, z: Math.SQRT1_2 });
  expect(numbers.length).toBeGreaterThan(1000);
  for (let at = 0; at < numbers.length; at += 4) {
    const [x, y, z] = [numbers[at] + 500, numbers[at + 1] + 100, numbers[at + 2]];
    expect(z).toBeCloseTo(ground.heightAt(x, y), 1);
    // With the sun at 45°, it falls as far north as the deck is high.
    expect(Math.abs(y + z)).toBeLessThan(0.7 * SECTION.width);
  }
});

test('a ribbon keeps its width round a corner', () => {
  const points = traceThrough([0, 0], [100, 0], [150, 70]);
  const corner = beside(points[1], mitresOf(points)[1], 4);
  expect(gapToSegment(points[0], points[1], corner)).toBeCloseTo(4);
  expect(gapToSegment(points[1], points[2], corner)).toBeCloseTo(4);
});

test('a trace is smoothed through its nodes, but not into a zone', () => {
  const nodes = traceThrough([0, 0], [100, 0], [200, 0], [200, 100]);
  const field = fieldOf(() => 0);
  const zones = [box('avoid', [120, 190], [-50, -1])];
  const entersZone = ({ points }) => points.some((point) => zoneIndexOf(zones).barrier(point, point, 'road'));
  const free = lineOfTrace(nodes, { field, zones: [] });
  expect(entersZone(free)).toBe(true);
  for (const node of nodes) expect(free.points.some((point) => distance(point, node) < 1e-6)).toBe(true);
  expect(entersZone(lineOfTrace(nodes, { field, zones }))).toBe(false);
});

test('the ground is opened at each portal of a tunnel, from its mouth on, and not where it is deep', () => {
  const ground = ridgeOf(80);
  const line = lineOfDesign(roadAlong(level(0), { ground }), SECTION);
  const tunnel = stretchesOf(line.points).find(({ kind }) => kind === 'tunnel').points;
  const pieces = borePieces(new ShapedGround(fieldOf(ground), [line]));
  expect(pieces).toMatchObject([{ from: { x: tunnel[0].x - 4 } }, { to: { x: tunnel.at(-1).x + 4 } }]);
  expect(pieces.filter(({ from, to }) => to.x - from.x > 25)).toEqual([]);
  expect(piecesNear(pieces, tunnel.at(-1), 1000, 1)).toEqual([pieces[1]]);
});

test('a bridge is as long on the long section as in the tables', () => {
  const road = roadAlong(level(0), { ground: ridgeOf(-80) });
  const [{ from, to }] = roadSection(road).structures;
  expect(to - from).toBeCloseTo(road.quantities.bridge, 6);
});
