import type Flatbush from 'flatbush';
import { boxTree } from '../../geometry/box-tree';
import { distance, type Point, type Point3 } from '../../geometry/point';
import { Polygon } from '../../geometry/polygon';
import { boxAround, boxesMeet, gapToSegment, type Box } from '../../geometry/segment';
import type { StretchKind } from '../../land';
import { boxOf, heightAt, type Grid, type HeightField } from '../../terrain/height-field';
import { halfOf, riseOf, SIDES, type Half, type Side } from '../section/sides';
import { SLOPE_REACH, slopeHeight } from '../template';
import { boreOf, isShallow, PORTAL_LENGTH, SHELL } from './bore';
import { beside, mitresOf, type BuiltLine } from './built-line';
import { lowerUnder } from './lower-under';
import { plainFace, shapedFace, type SideFace } from './side-face';

/** The stretch between two points of a line, in the open. */
interface Slab {
  from: Point3;
  to: Point3;
  kind: StretchKind;
  line: BuiltLine;
  /** At `from` and at `to`. */
  left: Half[];
  right: Half[];
  faces: Record<Side, SideFace[]>;
  /** Metres from the centreline to the edge that is furthest out. */
  half: number;
  corners: Point3[];
  box: Box;
}

/** A stretch of a tunnel that stands partly above the ground. `reach` is metres to each side. */
interface Shallow {
  from: Point3;
  to: Point3;
  reach: number;
  box: Box;
}

export interface GroundSamples {
  /** Row by row from the south. NaN in a hole and off the terrain. */
  heights: Float32Array;
  /** How much of each sample is earthworks: 1 in a cutting, −1 on an embankment, and 0 on untouched ground. */
  earthworks: Float32Array;
}

/** Metres by which the ground stays under the road's surface. */
export const BED_DEPTH = 0.15;
/** Metres of level ground beside the formation. */
const VERGE = 0.75;
/** Rise over run of a retaining wall, and of the face behind a portal. */
const WALL_SLOPE = 6;
const WALL_REACH = 12;
/** Metres before a tunnel over which the ground is level as wide as its portal. */
const PORTAL_APRON = PORTAL_LENGTH + 2;
/** Metres more beside a shallow tunnel, into which a tree's crown would otherwise reach. */
const CROWN_ROOM = 3;

/** The terrain with its roads' cuttings and embankments. The stored heights are never touched. */
export class ShapedGround {
  private readonly slabs: Slab[];
  private readonly tree?: Flatbush;
  /** They shape no ground, but nothing may stand on them. */
  private readonly shallowTunnels: Shallow[];

  constructor(
    readonly field: HeightField,
    readonly lines: readonly BuiltLine[],
  ) {
    this.slabs = lines.flatMap((line) => slabsOf(field, line));
    this.shallowTunnels = lines.flatMap((line) => shallowsOf(field, line));
    if (this.slabs.length === 0) return;
    this.tree = boxTree(this.slabs.map(({ box }) => box));
  }

  /** Whether any road or its slopes may lie in the box. */
  touches(box: Box): boolean {
    return this.slabsIn(box).length > 0 || this.shallowTunnels.some((each) => boxesMeet(each.box, box));
  }

  heightAt(x: number, y: number): number {
    return shape(heightAt(this.field, x, y), x, y, this.slabsIn({ west: x, south: y, east: x, north: y }));
  }

  /** Whether something of this radius would stand on a road, on its slopes, under a bridge or in a tunnel. */
  isTaken(x: number, y: number, radius: number): boolean {
    const point = { x, y };
    const near = this.slabsIn(boxAround([point], radius));
    if (near.some(({ from, to, half }) => gapToSegment(from, to, point) < half + VERGE + radius)) return true;
    if (this.shallowTunnels.some(({ from, to, reach }) => gapToSegment(from, to, point) < reach + radius))
      return true;
    const natural = heightAt(this.field, x, y);
    return Math.abs(shape(natural, x, y, near) - natural) > BED_DEPTH;
  }

  /** Whether a road or a bridge crosses an outline, or a slope reaches one of its corners. */
  runsThrough(outline: readonly Point[]): boolean {
    const near = this.slabsIn(boxAround(outline, 0));
    if (!this.touches(boxAround(outline, 0))) return false;
    const polygon = new Polygon([outline]);
    return (
      near.some(({ from, to, half }) => polygon.comesWithin(from, to, half + VERGE)) ||
      outline.some(({ x, y }) => this.isTaken(x, y, 0))
    );
  }

  /**
   * The ground at a grid's samples. However coarse the grid, its triangles stay under every road, where each cell
   * is split from south-west to north-east. Grids on one lattice agree at the samples that they share.
   */
  sample(grid: Grid): GroundSamples {
    // A sample is lowered for the cells all round it, so a rim of one cell is worked out too.
    const { spacing } = grid;
    const rimmed = {
      spacing,
      columns: grid.columns + 2,
      rows: grid.rows + 2,
      west: grid.west - spacing,
      south: grid.south - spacing,
    };
    const slabs = this.slabsIn(boxOf(rimmed));
    const natural = new Float32Array(rimmed.columns * rimmed.rows);
    const shaped = new Float32Array(natural.length);
    for (let row = 0, at = 0; row < rimmed.rows; row++) {
      const y = rimmed.south + row * spacing;
      const inRow = slabs.filter(({ box }) => box.south <= y && y <= box.north);
      for (let column = 0; column < rimmed.columns; column++, at++) {
        const x = rimmed.west + column * spacing;
        natural[at] = heightAt(this.field, x, y);
        shaped[at] = shape(natural[at], x, y, inRow);
      }
    }
    const lowered = lowerUnder(
      { ...rimmed, heights: shaped },
      slabs.map(({ corners }) => corners),
    );

    const heights = new Float32Array(grid.columns * grid.rows);
    const earthworks = new Float32Array(heights.length);
    for (let at = 0; at < heights.length; at++) {
      const inRimmed = (Math.floor(at / grid.columns) + 1) * rimmed.columns + (at % grid.columns) + 1;
      heights[at] = lowered[inRimmed];
      earthworks[at] = Math.max(-1, Math.min(1, 2 * (natural[inRimmed] - shaped[inRimmed]))) || 0;
    }
    return { heights, earthworks };
  }

  private slabsIn({ west, south, east, north }: Box): Slab[] {
    return this.tree?.search(west, south, east, north).map((index) => this.slabs[index]) ?? [];
  }
}

/** Embankments raise the ground, and then cuttings lower it, so that no road is buried by another's fill. */
function shape(natural: number, x: number, y: number, slabs: readonly Slab[]): number {
  let floor = natural;
  let ceiling = Infinity;
  for (const { from, to, kind, line, left, right, faces, box } of slabs) {
    if (x < box.west || x > box.east || y < box.south || y > box.north) continue;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const length = Math.sqrt(dx * dx + dy * dy);
    const along = ((x - from.x) * dx + (y - from.y) * dy) / length;
    const toRight = ((x - from.x) * dy - (y - from.y) * dx) / length;
    const aside = Math.abs(toRight);
    const share = Math.max(0, Math.min(1, along / length));
    const [near, far] = toRight < 0 ? left : right;
    const rise = riseOf(near, aside) + (riseOf(far, aside) - riseOf(near, aside)) * share;
    const level = from.z + (to.z - from.z) * share + rise - BED_DEPTH;
    const out = Math.max(0, aside - near.edge - (far.edge - near.edge) * share - vergeOf(line));
    const past = Math.abs(along - share * length);
    const [first, second] = faces[toRight < 0 ? -1 : 1];
    const wallBeyond = (from: number, to: number): number =>
      WALL_SLOPE * Math.max(0, out - from - (to - from) * share);
    const cutting =
      first.cuttingAt(out) + (first === second ? 0 : (second.cuttingAt(out) - first.cuttingAt(out)) * share);
    // A cutting ends in a face. Slabs fan out on the outside of a bend, so each reaches a little past its ends.
    const face = WALL_SLOPE * Math.max(0, past - 0.1 * aside - 0.3);
    ceiling = Math.min(ceiling, level + cutting + wallBeyond(first.cutWall, second.cutWall) + face);
    // An embankment ends in a cone.
    if (kind === 'road')
      floor = Math.max(
        floor,
        level -
          slopeHeight(line, -1, Math.sqrt(out * out + past * past)) -
          wallBeyond(first.fillWall, second.fillWall),
      );
  }
  return Math.min(floor, ceiling);
}

/** A ditch begins at the formation's edge. */
function vergeOf({ ditchDepth }: BuiltLine): number {
  return ditchDepth ? 0 : VERGE;
}

function slabsOf(field: HeightField, line: BuiltLine): Slab[] {
  const { points, width } = line;
  if (points.length < 2) return [];
  const mitres = mitresOf(points);
  const plain = plainFace(line);
  const [leftFaces, rightFaces] = SIDES.map((side) =>
    points.map(
      ({ kind }, at) => (kind !== 'tunnel' && shapedFace(field, line, at, mitres[at], side)) || plain,
    ),
  );
  const portals = points.filter(
    ({ kind }, at) =>
      at > 0 && at + 1 < points.length && (kind === 'tunnel') !== (points[at + 1].kind === 'tunnel'),
  );
  return points.slice(1).flatMap((to, index): Slab[] => {
    const from = points[index];
    if (to.kind === 'tunnel' || distance(from, to) === 0) return [];
    // A slope that reached into a portal would be cut open with the bore, and the driver would see under it.
    const isAtPortal = portals.some(({ s }) => from.s - PORTAL_APRON < s && s < to.s + PORTAL_APRON);
    const [left, right] = SIDES.map((side) => [from, to].map((end) => halfOf(width, end, side)));
    const apron = isAtPortal ? boreOf(width).halfWidth + SHELL - width / 2 : 0;
    const corner = (end: number, side: Side): Point3 => {
      const { paved, edge, edgeRise } = (side < 0 ? left : right)[end];
      const out = isAtPortal ? edge + apron : paved;
      return beside(points[index + end], mitres[index + end], -side * out, edgeRise - BED_DEPTH);
    };
    const corners = [corner(0, 1), corner(1, 1), corner(1, -1), corner(0, -1)];
    const half = Math.max(...[...left, ...right].map(({ edge }) => edge));
    const faces = { [-1]: leftFaces.slice(index, index + 2), 1: rightFaces.slice(index, index + 2) };
    const box = boxAround([from, to], half + VERGE + reachOf(field, line, index, mitres[index], faces));
    return [{ from, to, kind: to.kind, line, left, right, faces, half, corners, box }];
  });
}

function shallowsOf(field: HeightField, { points, width }: BuiltLine): Shallow[] {
  const reach = boreOf(width).halfWidth + SHELL + CROWN_ROOM;
  return points.slice(1).flatMap((to, index) => {
    const from = points[index];
    if (to.kind !== 'tunnel' || ![from, to].some((end) => isShallow(field, end, width))) return [];
    return { from, to, reach, box: boxAround([from, to], reach) };
  });
}

/** How far from the formation a slope may lie: as far as the ground is outside the wedge of the two slopes. */
function reachOf(
  field: HeightField,
  line: BuiltLine,
  index: number,
  mitre: Point,
  faces: Slab['faces'],
): number {
  let reach = 0;
  for (let out = 0; out <= SLOPE_REACH; out += 3) {
    for (const side of SIDES) {
      const { edge, edgeRise } = halfOf(line.width, line.points[index], side);
      const { x, y, z } = beside(line.points[index], mitre, -side * (edge + out), edgeRise);
      const depth = heightAt(field, x, y) - z;
      if (depth > faces[side][0].cuttingAt(out) - 1 || -depth > slopeHeight(line, -1, out) - 1) reach = out;
    }
  }
  return reach + (reach === SLOPE_REACH ? WALL_REACH : 5);
}
