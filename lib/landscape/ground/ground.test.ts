import { describe, expect, test } from 'vitest';
import { BED_DEPTH, beside, mitresOf } from '../../road';
import { depthOf, heightAt, heightRange, widthOf } from '../../terrain/height-field';
import { CHUNK_SIDE, QUARTER_CELLS, spacingAt, VERTEX_FLOATS } from './chunk';
import { ChunkBuilder, fillHoles } from './chunk-builder';
import { ChunkTree } from './chunk-tree';
import { Detail, trianglesOf } from './detail';
import { buildGroundMap } from './ground-map';

const rough = (x, y) => 14 * Math.sin(x / 47) * Math.cos(y / 31) + 60 * Math.sin(x / 400 + y / 290);
const LIMITS = { triangles: 60_000, pixels: 2 };

function terrainOf(columns, rows, spacing, ground = rough) {
  const heights = new Float32Array(columns * rows).map((_, at) =>
    ground((at % columns) * spacing, Math.floor(at / columns) * spacing),
  );
  return { columns, rows, spacing, west: 0, south: 0, heights };
}

/** It winds east to `length`, and keeps to the long waves of `rough`, so it cuts and fills the short ones. */
function roadOf(length, north = 300) {
  const points = Array.from({ length: Math.floor(length / 5) }, (_, step) => {
    const [x, y] = [5 * step + 4, north + 120 * Math.sin(step / 30)];
    return { s: x, x, y, z: 60 * Math.sin(x / 400 + y / 290), kind: 'road' };
  });
  return { points, width: 8, cutSlope: 1, fillSlope: 1.5, isPaved: true };
}

const sightFrom = (x, y, z, sees = () => true) => ({ eye: { x, y, z }, focalLength: 800, sees });

/** The tree with its builder, and the vertex shader's arithmetic. */
function sceneOf(field, lines = [], slots = 1024) {
  const builder = new ChunkBuilder(field, heightRange(field));
  builder.shapeTo(lines);
  const tree = new ChunkTree(field, slots);
  const detail = new Detail(tree);
  const kept = [];
  const frame = (viewer, seconds = 0.07, limits = LIMITS) => {
    const { missing, serial } = detail.plan;
    for (const node of missing.slice(0, tree.makeRoom(missing.length, serial))) {
      const chunk = builder.build(node);
      kept[tree.store(node, chunk)] = chunk.vertices;
    }
    return detail.advance(viewer, limits, seconds);
  };
  const settle = (viewer, limits = LIMITS) => {
    for (let frames = 0; frames < 40; frames++) {
      const pieces = frame(viewer, 1, limits);
      if (detail.plan.missing.length === 0) return pieces;
    }
    throw new Error('The detail never settled.');
  };
  const vertexOf = ({ node, slot, morph }, i, j) => {
    const [u, v] = [i + (node.column % 2) * QUARTER_CELLS, j + (node.row % 2) * QUARTER_CELLS];
    const [own, parent] = kept[slot].subarray((v * CHUNK_SIDE + u) * VERTEX_FLOATS);
    const blendWithin = (reach) => {
      const isOnEdge = (at) => Number(Math.abs(at - QUARTER_CELLS) >= QUARTER_CELLS - reach);
      const openness = morph[isOnEdge(u) + 2 * isOnEdge(v)];
      return own * openness + parent * (1 - openness);
    };
    return Math.min(blendWithin(0), blendWithin(1));
  };
  const drawnAt = (piece, { x, y }) => {
    const { west, south, east, north } = piece.node.bounds;
    const spacing = spacingAt(field, piece.node.level + 1);
    const locate = (offset, side) => {
      const cell = Math.min(Math.ceil(side / spacing) - 1, Math.floor(offset / spacing));
      return [cell, (offset - cell * spacing) / Math.min(spacing, side - cell * spacing)];
    };
    const [[i, u], [j, v]] = [locate(x - west, east - west), locate(y - south, north - south)];
    const [first, last] = [vertexOf(piece, i, j), vertexOf(piece, i + 1, j + 1)];
    const middle = u > v ? vertexOf(piece, i + 1, j) : vertexOf(piece, i, j + 1);
    return first + (middle - first) * Math.max(u, v) + (last - middle) * Math.min(u, v);
  };
  return { builder, tree, detail, frame, settle, drawnAt };
}

const under = (pieces, { x, y }) =>
  pieces.filter(({ node: { bounds: b } }) => b.west <= x && x <= b.east && b.south <= y && y <= b.north);
const areaOf = (pieces) =>
  pieces.reduce((sum, { node: { bounds: b } }) => sum + (b.east - b.west) * (b.north - b.south), 0);
const trianglesIn = (pieces) => pieces.reduce((sum, { node }) => sum + trianglesOf(node), 0);

describe.each([
  [129, 129, 10],
  [150, 43, 10],
  [42, 31, 30],
])('in a flight over %d × %d samples', (columns, rows, spacing) => {
  const field = terrainOf(columns, rows, spacing);
  const road = roadOf(widthOf(field) - 8, 290);
  const mitres = mitresOf(road.points);
  const fly = (check) => {
    const scene = sceneOf(field, [road]);
    let morphing = 0;
    for (let step = 0; step < 45; step++) {
      const pieces = scene.frame(sightFrom(28 * step, 300, 90 + 6 * Math.abs(step - 25) ** 2));
      if (pieces.length > 0) check(pieces, scene);
      morphing += Number(pieces.some(({ morph }) => morph[0] < 1));
    }
    expect(morphing).toBeGreaterThan(15);
  };

  test('the pieces cover the terrain once, within the budget', () => {
    fly((pieces) => {
      expect(areaOf(pieces)).toBeCloseTo(widthOf(field) * depthOf(field), 3);
      expect(trianglesIn(pieces)).toBeLessThanOrEqual(LIMITS.triangles);
    });
  });

  test('shared edges match, and neighbours differ by one level at most', () => {
    let [gap, levels] = [0, 0];
    fly((pieces, { drawnAt }) => {
      for (const piece of pieces) {
        const { west, south, east, north } = piece.node.bounds;
        for (const share of [0, 1 / 32, 3 / 16, 0.5, 0.77, 31 / 32, 1]) {
          const points = [
            { x: east, y: south + share * (north - south) },
            { x: west + share * (east - west), y: north },
          ];
          for (const point of points) {
            for (const other of under(pieces, point)) {
              gap = Math.max(gap, Math.abs(drawnAt(piece, point) - drawnAt(other, point)));
              levels = Math.max(levels, Math.abs(piece.node.level - other.node.level));
            }
          }
        }
      }
    });
    expect(gap).toBeLessThan(1e-4);
    expect(levels).toBe(1);
  });

  test('the ground stays under the road while it morphs', () => {
    let highest = -Infinity;
    fly((pieces, { drawnAt }) => {
      road.points.forEach((point, index) => {
        for (const left of [-4, -1.5, 0, 2, 4]) {
          const onRoad = beside(point, mitres[index], left);
          for (const piece of under(pieces, onRoad))
            highest = Math.max(highest, drawnAt(piece, onRoad) - onRoad.z);
        }
      });
    });
    expect(highest).toBeLessThan(0.01 - BED_DEPTH);
    expect(highest).toBeGreaterThan(-0.2);
  });
});

test('the error on screen is under the threshold, and a larger budget lowers it', () => {
  const field = terrainOf(513, 513, 10);
  const { settle, detail, drawnAt } = sceneOf(field);
  const viewer = sightFrom(700, 900, 400);
  const thresholds = [30_000, 200_000].map((triangles) => {
    const pieces = settle(viewer, { triangles, pixels: 0.5 });
    for (let step = 0; step < 1500; step++) {
      const point = { x: (step * 131.7) % 5120, y: (step * 57.3) % 5120 };
      const [piece] = under(pieces, point);
      if (piece.morph.some((openness) => openness < 1)) continue;
      const z = heightAt(field, point.x, point.y);
      const distance = Math.hypot(point.x - 700, point.y - 900, z - 400);
      expect((Math.abs(drawnAt(piece, point) - z) * 800) / distance).toBeLessThan(detail.plan.threshold);
    }
    return detail.plan.threshold;
  });
  expect(thresholds[1]).toBeLessThan(thresholds[0] / 2);
});

test('level ground takes one chunk, but beside a road its cells shrink to about a metre', () => {
  const field = terrainOf(65, 65, 30, () => 0);
  const viewer = sightFrom(4, 300, 60);
  expect(sceneOf(field).settle(viewer)).toHaveLength(4);
  const [nearest] = under(sceneOf(field, [roadOf(500)]).settle(viewer), viewer.eye);
  expect(spacingAt(field, nearest.node.level + 1)).toBe(30 / 32);
});

test('what is out of sight is not drawn', () => {
  const pieces = sceneOf(terrainOf(257, 257, 10)).settle(sightFrom(0, 0, 200, ({ west }) => west < 600));
  expect(pieces.length).toBeGreaterThan(10);
  expect(pieces.every(({ node }) => node.bounds.west < 600)).toBe(true);
});

test('a long flight reuses a fixed number of slots, and still gets its detail', () => {
  const { settle, tree } = sceneOf(terrainOf(2049, 65, 10), [], 64);
  for (let x = 0; x < 20_000; x += 2000) {
    const viewer = sightFrom(x, 300, 100);
    expect(under(settle(viewer), viewer.eye)[0].node.level).toBeLessThan(0);
    expect(tree.built.size).toBeLessThanOrEqual(64);
  }
  expect(tree.built.size).toBe(64);
});

test('a new road marks every chunk that it changes, and leaves most alone', () => {
  const { builder, tree, settle } = sceneOf(terrainOf(257, 257, 10));
  settle(sightFrom(900, 900, 300), { triangles: 200_000, pixels: 1 });
  const nodes = [...tree.built];
  const before = nodes.map((node) => builder.build(node).vertices);
  const lines = [roadOf(1000)];
  builder.shapeTo(lines);
  const isTouched = builder.touchedBy(lines, nodes);
  const isChanged = nodes.map((node, index) =>
    builder.build(node).vertices.some((value, at) => value !== before[index][at]),
  );
  expect(isChanged).toContain(true);
  expect(nodes.filter((_, index) => isChanged[index] && !isTouched[index])).toEqual([]);
  expect(isTouched.filter(Boolean).length).toBeLessThan(nodes.length / 2);
});

test('a hole is masked, makes no cliff, and where it is large is not drawn', () => {
  const field = terrainOf(129, 129, 10, (x) => (x > 600 ? NaN : 500));
  const { settle, drawnAt } = sceneOf(field);
  const pieces = settle(sightFrom(600, 600, 600));
  expect(areaOf(pieces)).toBe(640 * 1280);
  expect(drawnAt(under(pieces, { x: 620, y: 9 })[0], { x: 620, y: 9 })).toBe(500);
  const { solid, width } = buildGroundMap(field, fillHoles(field), 2049);
  expect([0.1, 0.45, 0.48, 0.9].map((share) => solid[Math.round(share * width)])).toEqual([255, 255, 0, 0]);
  expect(field.heights.at(-1)).toBeNaN();
});

test.each([
  [2, 2],
  [2, 900],
])('a terrain of %d × %d samples is drawn whole', (columns, rows) => {
  const field = terrainOf(columns, rows, 5);
  expect(areaOf(sceneOf(field).settle(sightFrom(0, 0, 50)))).toBe(widthOf(field) * depthOf(field));
});

test('the map holds the normal of a slope, up to its edges', () => {
  const field = terrainOf(40, 25, 10, (x) => 0.75 * x);
  const { texels } = buildGroundMap(field, field, 2049);
  for (const at of [0, 4 * 5000, texels.length - 4])
    expect([texels[at] - 127, texels[at + 1] - 127]).toEqual([Math.round(-0.6 * 127), 0]);
});
