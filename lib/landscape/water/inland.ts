import { clamp } from '../../geometry/clamp';
import { between, distance, lengthThrough, type Point, type Point3 } from '../../geometry/point';
import { Polygon } from '../../geometry/polygon';
import type { Zone } from '../../land';
import { centreOf, depthOf, heightAt, widthOf, type HeightField } from '../../terrain/height-field';
import { drape, outlinesOf } from '../drape';
import { Decks, type DeckPoint } from './decks';
import { FILM, levelBetween, sectionFinder, sectionsAlong, type Banks } from './rivers';
import { surfaceOf, trianglesOf, type WaterCorner, type WaterSurface } from './surface';

/** As earcut: from x, y pairs and the corner at which each hole begins, three corners for each triangle. */
export type Triangulate = (coordinates: number[], holeStarts: number[]) => number[];

const MOST_TRIANGLES = 40_000;
/** Metres between a river's sections, where there are not too many. */
const SECTION_SPACING = 6;
/** An area is a river where the square of its perimeter is so many times its size: eight times as long as wide. */
const RIVER_SHAPE = 40;
/** Metres. An elevation model has no bed under its water, so the depths are invented. */
const RIVER_DEPTH = 6;
const SHELVES = [
  { within: 1, depth: 0.5 },
  { within: 15, depth: 3 },
  { within: 40, depth: 7 },
  { within: 80, depth: 11 },
];
const OPEN_WATER_DEPTH = 15;
/** Metres by which a lake may stand over its lowest shore: a share of its breadth, within bounds. */
const BRIM = { share: 0.01, least: 1, most: 4 };
/** The least share of an area that a level surface must cover. */
const LEAST_COVERED = 0.6;
/** A lake rises no higher than covers this share, so that a bit of bank in its outline does not lift it. */
const MOST_COVERED = 0.9;

/** Rivers and lakes. A lake is level, a river is level across, and a broad area on a hillside follows the ground. */
export function buildInlandWater(
  field: HeightField,
  zones: readonly Zone[],
  deckPoints: readonly DeckPoint[],
  triangulate: Triangulate,
): WaterSurface {
  const decks = new Decks(deckPoints);
  const rivers = zones.filter(({ geometry }) => geometry.type === 'LineString');
  const areas = zones
    .filter(({ geometry }) => geometry.type === 'Polygon')
    .map(({ geometry }) => outlinesOf(geometry));
  const plans = refine(
    field,
    areas.map((rings) => areaPlan(rings, triangulate)),
  );
  const triangles = [
    ...riverWater(field, rivers, decks),
    ...plans.flatMap((plan, index) => areaWater(field, areas[index], plan, decks)),
  ];
  return surfaceOf(
    centreOf(field),
    triangles.filter((corners) => corners.every(({ z }) => !Number.isNaN(z))),
  );
}

function riverWater(field: HeightField, rivers: readonly Zone[], decks: Decks): WaterCorner[][] {
  const lines = rivers.map(({ geometry }) => outlinesOf(geometry)[0]);
  const length = lines.reduce((sum, line) => sum + lengthThrough(line), 0);
  const spacing = Math.max(SECTION_SPACING, (2 * length) / MOST_TRIANGLES);
  return lines.flatMap((line, index) => {
    const sections = sectionsAlong(line, rivers[index].width ?? 0, spacing).map((banks) => {
      const z = Math.min(levelBetween(field, banks), decks.ceilingAlong(...banks, spacing));
      return banks.map(({ x, y }) => ({ x, y, z, depth: RIVER_DEPTH }));
    });
    return sections
      .slice(1)
      .flatMap(([right, left], at) => trianglesOf([sections[at][0], right, left, sections[at][1]]));
  });
}

function areaWater(field: HeightField, rings: Point[][], plan: Point[][], decks: Decks): WaterCorner[][] {
  const bed = plan
    .map((corners) => corners.map(({ x, y }) => ({ x, y, z: heightAt(field, x, y) })))
    .filter((corners) => corners.every(({ z }) => !Number.isNaN(z)));
  if (bed.length === 0) return [];
  const shore = drape(field, rings[0], NaN).map(({ z }) => z);
  const level = lakeLevel(bed, shore);
  const waterOver =
    level === undefined ? slopingWater(field, rings, bed, decks) : lakeWater(rings, level + FILM, decks);
  return bed.map((corners) => corners.map(waterOver));
}

function lakeWater(rings: Point[][], level: number, decks: Decks): (ground: Point3) => WaterCorner {
  const banks = new Polygon(rings);
  const z = Math.min(level, decks.ceilingOver(banks));
  return (ground) => {
    const shelf = SHELVES.find(({ within }) => banks.boundaryWithin(ground, ground, within));
    // It also shallows towards ground that rises out of it.
    const depth = ground.z > level ? 0 : (shelf?.depth ?? OPEN_WATER_DEPTH);
    return { x: ground.x, y: ground.y, z, depth };
  };
}

function slopingWater(
  field: HeightField,
  rings: Point[][],
  bed: Point3[][],
  decks: Decks,
): (ground: Point3) => WaterCorner {
  const [area, perimeter] = [bed.reduce((sum, corners) => sum + areaOf(corners), 0), lengthThrough(rings[0])];
  const meanWidth = (2 * area) / perimeter;
  const sectionAt = perimeter ** 2 > RIVER_SHAPE * area ? sectionFinder(rings, 3 * meanWidth) : undefined;
  const longestSide = bed.reduce(
    (most, [a, b, c]) => Math.max(most, distance(a, b), distance(b, c), distance(c, a)),
    0,
  );
  return (ground) => {
    const banks: Banks = sectionAt?.(ground) ?? [ground, ground];
    const z = Math.min(levelBetween(field, banks), decks.ceilingAlong(...banks, longestSide));
    return { x: ground.x, y: ground.y, z, depth: RIVER_DEPTH };
  };
}

/**
 * The level at which water would stand on this bed. Undefined where the ground slopes too much to hold it.
 * `shore` has the heights of the ground round the outline.
 */
function lakeLevel(bed: readonly Point3[][], shore: readonly number[]): number | undefined {
  const patches = bed
    .map((corners) => ({ area: areaOf(corners), top: Math.max(...corners.map(({ z }) => z)) }))
    .sort((a, b) => a.top - b.top);
  const whole = patches.reduce((sum, { area }) => sum + area, 0);
  const levelCovering = (share: number): number => {
    let covered = 0;
    return patches.find(({ area }) => (covered += area) >= share * whole)?.top ?? Infinity;
  };
  const outlet = shore.reduce((lowest, z) => (z < lowest ? z : lowest), Infinity);
  const brim = outlet + clamp(BRIM.share * Math.sqrt(whole), BRIM.least, BRIM.most);
  return levelCovering(LEAST_COVERED) <= brim ? Math.min(brim, levelCovering(MOST_COVERED)) : undefined;
}

function areaOf([a, b, c]: readonly Point[]): number {
  return Math.abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / 2;
}

function areaPlan(rings: Point[][], triangulate: Triangulate): Point[][] {
  const corners = rings.flat();
  let start = 0;
  const holeStarts = rings.slice(0, -1).map(({ length }) => (start += length));
  const order = triangulate(
    corners.flatMap(({ x, y }) => [x, y]),
    holeStarts,
  );
  return Array.from({ length: order.length / 3 }, (_, face) =>
    order.slice(3 * face, 3 * face + 3).map((index) => corners[index]),
  );
}

/** Splits every plan's triangles alike, down to the terrain's cell or until there are too many. */
function refine(field: HeightField, plans: Point[][][]): Point[][][] {
  const count = (): number => plans.reduce((sum, { length }) => sum + length, 0);
  let longest = Math.max(widthOf(field), depthOf(field));
  for (; longest > field.spacing && count() < MOST_TRIANGLES / 2; longest /= 1.2) {
    plans = plans.map((plan) => plan.flatMap((triangle) => split(triangle, longest)));
  }
  return plans;
}

/** Halves the longest side, where that is too long. Its neighbour is then split at the same point. */
function split(triangle: Point[], longest: number): Point[][] {
  const lengths = triangle.map((corner, index) => distance(corner, triangle[(index + 1) % 3]));
  const first = lengths.indexOf(Math.max(...lengths));
  if (lengths[first] <= longest) return [triangle];
  const [a, b, c] = [0, 1, 2].map((step) => triangle[(first + step) % 3]);
  const middle = between(a, b, 0.5);
  return [
    [a, middle, c],
    [middle, b, c],
  ];
}
