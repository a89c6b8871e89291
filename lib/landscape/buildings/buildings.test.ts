import { Earcut } from 'three/src/extras/Earcut.js';
import { describe, expect, test } from 'vitest';
import type { Point } from '../../geometry/point';
import { Polygon } from '../../geometry/polygon';
import { gapToSegment } from '../../geometry/segment';
import type { StretchKind } from '../../land';
import { ShapedGround, type BuiltLine } from '../../road';
import type { HeightField } from '../../terrain/height-field';
import { ARCHITECTURES, BUILDING_USES, footprintOf, type Building, type Street } from '../../towns';
import { climateOf } from '../biome';
import { plantTrees } from '../trees/plant';
import { SettledGround } from '../trees/settled-ground';
import { raiseMassing, standingOn } from './districts';
import { footingOf } from './footing';
import { cornersOf, FLOOR_HEIGHT, type Face } from './grammar/face';
import { FLOATS_PER_PAGE, PagePool } from './pages';
import { raiseBuilding, raisePrism } from './raise-building';
import { heightOf } from './roofs';
import { paintStreetMap } from './street-map';
import { CHANNELS, KERB_RANGE, LAYER_BYTES, LAYER_SIDE, type StreetMap } from './street-map-format';

const HOUSE: Building = {
  x: 300,
  y: 300,
  facing: 0.7,
  width: 9,
  depth: 8,
  floors: 2,
  use: 'house',
  architecture: 'timber',
};
const FOOTING = { floor: 100, foot: 97 };
const triangulate = (coordinates: number[]) => Earcut.triangulate(coordinates);

function fieldOf(heightAt: (x: number) => number = () => 500, spacing = 10): HeightField {
  const heights = Float32Array.from({ length: 129 * 129 }, (_, at) => heightAt(spacing * (at % 129)));
  return { columns: 129, rows: 129, spacing, west: 0, south: 0, heights };
}

/** Of a face's normal, whose length is its area. */
function upwardArea({ along, up, taper }: Face): number {
  return (along.x * up.y - along.y * up.x) * (1 - taper / 2);
}

const kinds = ARCHITECTURES.flatMap((architecture) => BUILDING_USES.map((use) => ({ architecture, use })));

describe.each(kinds)('a $architecture $use', (kind) => {
  const sizes = [
    { width: 5, depth: 6, floors: 1 },
    { width: 8, depth: 14, floors: 3 },
    { width: 24, depth: 12, floors: 6 },
  ];
  const samples = sizes.flatMap((size) =>
    [0, 1, 2].map((step) => ({ ...HOUSE, ...kind, ...size, x: 300 + 31 * step })),
  );

  test('keeps to its footprint but for eaves and awnings, and stands from its foot to above its floors', () => {
    for (const building of samples) {
      const footprint = new Polygon([footprintOf(building)]);
      const massing = raiseBuilding(building, FOOTING, 'massing').flatMap(cornersOf);
      const corners = [...massing, ...raiseBuilding(building, FOOTING, 'detail').flatMap(cornersOf)];
      expect(corners.filter((corner) => !footprint.comesWithin(corner, corner, 1.5))).toEqual([]);
      const heights = massing.map(({ z }) => z);
      expect(Math.min(...heights)).toBeCloseTo(FOOTING.foot);
      expect(Math.max(...heights)).toBeGreaterThanOrEqual(
        FOOTING.floor + building.floors * FLOOR_HEIGHT - 1e-9,
      );
    }
  });

  test('has a roof over it, few faces from afar, and a door and windows from near by', () => {
    for (const building of samples) {
      const massing = raiseBuilding(building, FOOTING, 'massing');
      const surfaces = raiseBuilding(building, FOOTING, 'detail').map(({ material }) => material.surface);
      expect(massing.reduce((sum, face) => sum + upwardArea(face), 0)).toBeGreaterThan(
        0.9 * building.width * building.depth,
      );
      expect(massing.length).toBeLessThanOrEqual(20);
      expect(surfaces).toContain('door');
      expect(surfaces.some((surface) => surface === 'sash' || surface === 'glazing')).toBe(true);
    }
  });
});

test.each(ARCHITECTURES)(
  '%s houses repeat, differ from place to place, and gain windows with floors',
  (architecture) => {
    const raised = (changes: Partial<Building>) =>
      raiseBuilding({ ...HOUSE, architecture, ...changes }, FOOTING, 'detail');
    expect(raised({})).toEqual(raised({}));
    const looks = Array.from({ length: 20 }, (_, step) =>
      raised({ x: 12 * step })
        .map(({ material }) => material.colour)
        .join(),
    );
    expect(new Set(looks).size).toBeGreaterThan(12);
    expect(raised({ floors: 4 }).length).toBeGreaterThan(raised({ floors: 2 }).length);
  },
);

test('on a slope the door is above the ground, and the foot below it all round', () => {
  const ground = new ShapedGround(
    fieldOf((x) => x / 4),
    [],
  );
  for (const facing of [0, 1.5, Math.PI]) {
    const outline = footprintOf({ ...HOUSE, facing });
    const footing = footingOf(ground, outline);
    expect(footing?.floor).toBeGreaterThan((outline[0].x + outline[1].x) / 8);
    expect(footing?.foot).toBeLessThan(Math.min(...outline.map(({ x }) => x / 4)));
  }
});

test.each<[StretchKind, number, number[]]>([
  ['road', 500, [330]],
  ['bridge', 520, [330]],
  ['tunnel', 470, [300, 330]],
])('a %s through a building, between its corners, leaves standing only what it should', (kind, z, left) => {
  const points = [0, 1, 2, 3].map((step) => ({ s: 40 * step, x: 240 + 40 * step, y: 300, z, kind }));
  const line: BuiltLine = { points, width: 4, cutSlope: 1, fillSlope: 1.5, isPaved: true };
  const buildings = [300, 330, -50].map((y) => ({ ...HOUSE, y, width: 20, facing: 0 }));
  const standing = standingOn(new ShapedGround(fieldOf(), [line]), {
    plans: [{ streets: [], buildings }],
    outlines: [],
  });
  expect(standing.flat().map(({ building }) => building?.y)).toEqual(left);
});

test('a concave outline is roofed exactly, whichever way round it runs', () => {
  const outline = [
    [0, 0],
    [30, 0],
    [30, 10],
    [10, 10],
    [10, 30],
    [0, 30],
  ].map(([x, y]) => ({ x: 5e5 + x, y: 5e6 + y }));
  for (const ring of [outline, outline.toReversed()]) {
    const faces = raisePrism(ring, FOOTING, triangulate);
    expect(faces.reduce((sum, face) => sum + upwardArea(face), 0)).toBeCloseTo(500);
    const southWall = faces.find(
      ({ corner, along, taper }) => taper === 0 && corner.y === 5e6 && along.y === 0,
    );
    expect(southWall?.along.x).toBe(30);
  }
});

const STREETS: Street[] = [{ from: { x: 100, y: 400 }, to: { x: 900, y: 460 }, width: 6 }];
const ROW = Array.from({ length: 40 }, (_, step) => ({ ...HOUSE, x: 110 + 19 * step, y: 380 + 1.4 * step }));

test('districts share out the pages, and each box holds its own', () => {
  const ground = new ShapedGround(fieldOf(), []);
  const standing = standingOn(ground, {
    plans: [{ streets: [], buildings: ROW }],
    outlines: [footprintOf(HOUSE)],
  });
  const { districts, pages } = raiseMassing(ground, standing, triangulate);
  expect(standing.flat()).toHaveLength(41);
  let next = 0;
  for (const { firstPage, pageCount, west, east } of districts) {
    expect(firstPage).toBe(next);
    const x = 640 + pages[firstPage * FLOATS_PER_PAGE];
    expect(x > west && x < east).toBe(true);
    next += pageCount;
  }
  expect(pages).toHaveLength(next * FLOATS_PER_PAGE);
});

test('no tree stands on a street or in a building, and some stand in the gardens', () => {
  const habitat = {
    ground: new ShapedGround(fieldOf(), []),
    zones: [],
    climate: climateOf({ min: 0, max: 2000 }, 0),
  };
  const settled = new SettledGround({ plans: [{ streets: STREETS, buildings: ROW }], outlines: [] });
  const box = { west: 90, south: 340, east: 910, north: 480 };
  const footprints = ROW.map((building) => new Polygon([footprintOf(building)]));
  const isInTheWay = (tree: Point) =>
    gapToSegment(STREETS[0].from, STREETS[0].to, tree) < 5 ||
    footprints.some((each) => each.comesWithin(tree, tree, 2));
  expect(plantTrees(habitat, box).some(isInTheWay)).toBe(true);
  const trees = plantTrees({ ...habitat, settled }, box);
  expect(trees.filter(isInTheWay)).toEqual([]);
  expect(trees.some((tree) => settled.isGarden(tree))).toBe(true);
});

function kerbDistanceAt({ tiles, layers, columns }: StreetMap, tile: Point, texel: Point): number {
  const start = (tiles[tile.y * columns + tile.x] - 1) * LAYER_BYTES;
  return (
    (0.5 - layers[start + 4 * (texel.y * LAYER_SIDE + texel.x) + CHANNELS.kerbDistance] / 255) *
    2 *
    KERB_RANGE
  );
}

test('the street map holds the distance to the kerb, alike on both sides of a seam, and only where it must', () => {
  const map = paintStreetMap(fieldOf(), STREETS, ROW);
  expect([...map.tiles]).toEqual([1, 2, 0, 0, 0, 0, 0, 0, 0]);
  for (let y = 211; y < 220; y++) {
    const west = kerbDistanceAt(map, { x: 0, y: 0 }, { x: LAYER_SIDE - 1, y });
    expect(kerbDistanceAt(map, { x: 1, y: 0 }, { x: 0, y })).toBe(west);
    expect(west).toBeCloseTo(gapToSegment(STREETS[0].from, STREETS[0].to, { x: 510, y: 2 * y }) - 3, 1);
  }
});

test('towns all over a large terrain get a coarser map, not a larger one', () => {
  const farms = Array.from({ length: 400 }, (_, at) => ({
    ...HOUSE,
    x: 250 + 510 * (at % 20),
    y: 250 + 510 * Math.floor(at / 20),
  }));
  const { tileSize, layers } = paintStreetMap(fieldOf(undefined, 100), [], farms);
  expect([tileSize, layers.length / LAYER_BYTES]).toEqual([1020, 100]);
});

test('a full pool takes back the pages unused longest, and keeps the others whole', () => {
  const pool = new PagePool(5);
  const pagesOf = (count: number, value: number) => new Float32Array(count * FLOATS_PER_PAGE).fill(value);
  const valuesOf = (key: number) => pool.use(key)?.map((page) => pool.floats[page * FLOATS_PER_PAGE]);
  pool.store(1, pagesOf(2, 1));
  pool.store(2, pagesOf(2, 2));
  pool.use(1);
  pool.store(3, pagesOf(3, 3));
  pool.store(4, pagesOf(0, 4));
  expect([1, 2, 3, 4].map(valuesOf)).toEqual([[1, 1], undefined, [3, 3, 3], []]);
});

test('no building is higher than the camera takes it to be', () => {
  for (const architecture of ARCHITECTURES) {
    for (const use of BUILDING_USES) {
      for (let floors = 1; floors <= 6; floors++) {
        const building = {
          ...HOUSE,
          x: 7 * floors,
          width: 8 * floors,
          depth: 6 * floors,
          floors,
          use,
          architecture,
        };
        const corners = raiseBuilding(building, FOOTING, 'massing').flatMap(cornersOf);
        expect(Math.max(...corners.map(({ z }) => z))).toBeLessThanOrEqual(
          FOOTING.floor + heightOf(building),
        );
      }
    }
  }
});

test('no tree stands in a tunnel that the ground does not cover, and those over a deep one stay', () => {
  const treesOver = (cover?: number) => {
    const points = [90, 910].map((x) => ({ s: x, x, y: 400, z: 500 - cover, kind: 'tunnel' as const }));
    const lines = cover ? [{ points, width: 4, cutSlope: 1, fillSlope: 1.5, isPaved: false }] : [];
    const habitat = {
      ground: new ShapedGround(fieldOf(), lines),
      zones: [],
      climate: climateOf({ min: 0, max: 2000 }, 0),
    };
    return plantTrees(habitat, { west: 90, east: 910, south: 392, north: 408 }).length;
  };
  expect(treesOver()).toBeGreaterThan(0);
  expect([treesOver(3), treesOver(12)]).toEqual([0, treesOver()]);
});
