import type { Point, Point3 } from '../../geometry/point';
import { boxAround, type Box } from '../../geometry/segment';
import { zoneIndexOf, type Zone, type ZoneRule } from '../../land';
import { heightAt, slopeAt, type HeightField } from '../../terrain/height-field';
import { biomeWeights, moistureAt, type Climate } from '../biome';
import type { ShapedGround } from '../../road';
import { poissonDiscs, type Disc } from './poisson-disc';
import type { SettledGround } from './settled-ground';
import { SHAPES, shapeOf } from './species';
import { FLOATS_PER_TREE, TALLEST_TREE, WOODED_RULES } from './tiles';

export interface Habitat {
  ground: ShapedGround;
  climate: Climate;
  zones: readonly Zone[];
  settled?: SettledGround;
}

export interface Tree extends Point3 {
  /** The room that it needs: no two trees are nearer than the smaller of their radii. */
  radius: number;
  height: number;
  /** Its place in `SHAPES`. */
  shape: number;
  /** About its trunk, as a fraction of a full turn. */
  turn: number;
  /** Of the ground, as rise over run to the east and to the north. */
  slope: Point;
  rule?: ZoneRule;
}

/** Metres between trees at a density of 1. */
const CLOSEST = 4.2;
const DART_CELL = 6;
/** Keeps the radius finite on the driest ground. */
const LEAST_DENSITY = 0.02;
/** The share of darts that may become lone trees on open grass. */
const LONE_TREES = 0.004;
/** The share that may become trees among houses, and how tall those grow beside a forest's. */
const GARDEN_TREES = 0.2;
const GARDEN_VIGOUR = 0.5;
/** Metres from a trunk to a road's verge, a street, a wall and water. */
const CLEARANCE = 3.5;
/** Metres of height over which broadleaf trees give way to conifers, and over which trees dwindle to the tree line. */
const MIXED_BELT = 420;
const STUNTED_BELT = 220;

/** The trees in a box, shuffled. Roads and water zones only take trees away, and move none. */
export function plantTrees(habitat: Habitat, box: Box): Tree[] {
  const { ground, settled } = habitat;
  const zones = zoneIndexOf(habitat.zones);
  const corners = [
    { x: box.west, y: box.south },
    { x: box.east, y: box.north },
  ];
  const hasRoad = ground.touches(boxAround(corners, CLEARANCE));
  return poissonDiscs(box, DART_CELL, (x, y, chance) => radiusAt(habitat, x, y, chance))
    .filter(({ x, y }) => !hasRoad || !ground.isTaken(x, y, CLEARANCE))
    .filter((disc) => !settled?.isTaken(disc, CLEARANCE))
    .filter((disc) => !zones.within(disc, disc, CLEARANCE).some(({ rule }) => rule === 'water'))
    .map((disc) => ({ ...treeAt(habitat, disc), rule: zones.within(disc, disc, 0).at(-1)?.rule }))
    .sort((a, b) => a.turn - b.turn);
}

/** As `FLOATS_PER_TREE` describes. Ranks rise evenly, so the start of the list is a thinner forest. */
export function packTrees(trees: readonly Tree[], centre: Point): Float32Array<ArrayBuffer> {
  const packed = new Float32Array(FLOATS_PER_TREE * trees.length);
  for (const [index, { x, y, z, height, shape, turn, slope, rule }] of trees.entries()) {
    const zone = 1 + WOODED_RULES.findIndex((wooded) => wooded === rule);
    const rank = index / trees.length;
    packed.set(
      [x - centre.x, y - centre.y, z, height, shape + 0.999 * turn, zone + rank, slope.x, slope.y],
      FLOATS_PER_TREE * index,
    );
  }
  return packed;
}

function radiusAt(
  { ground: { field }, climate, settled }: Habitat,
  x: number,
  y: number,
  chance: number,
): number | undefined {
  const height = heightAt(field, x, y);
  if (!(height > climate.shoreLine && height < climate.treeLine)) return undefined;
  const rise = riseAt(field, x, y);
  const slope = Math.sqrt(rise.x ** 2 + rise.y ** 2);
  const moisture = moistureAt(x, y);
  const { forest, grass } = biomeWeights(climate, height, slope, moisture);
  const share = settled?.isGarden({ x, y })
    ? GARDEN_TREES * (forest + grass)
    : forest ** 1.5 + LONE_TREES * grass;
  // Beside a hole the slope is NaN, and this fails too.
  if (!(chance < share)) return undefined;
  const density = moisture ** 2 / (1 + slope ** 2);
  return CLOSEST / Math.sqrt(Math.max(LEAST_DENSITY, density));
}

function treeAt({ ground: { field }, climate, settled }: Habitat, { x, y, radius, random }: Disc): Tree {
  const z = heightAt(field, x, y);
  const isConifer = random() < 0.5 + (z - climate.coniferLine) / MIXED_BELT;
  const shape = shapeOf(isConifer ? 'conifer' : 'broadleaf', random());
  const mostVigour = settled?.isGarden({ x, y }) ? GARDEN_VIGOUR : 1;
  const vigour = Math.min(mostVigour, 0.5 + (0.5 * (climate.treeLine - z)) / STUNTED_BELT);
  const height = Math.min(TALLEST_TREE, SHAPES[shape].height * vigour * (0.65 + 0.55 * random()));
  return { x, y, z, radius, height, shape, turn: random(), slope: riseAt(field, x, y) };
}

function riseAt(field: HeightField, x: number, y: number): Point {
  return slopeAt(field, { x, y }, Math.max(2, field.spacing / 2));
}
