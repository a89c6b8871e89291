import { clamp } from '../../geometry/clamp';
import type { Point, Point3 } from '../../geometry/point';
import { nearestShare } from '../../geometry/segment';
import { distance3, moved, wayBetween } from '../../geometry/vector';
import { depthOf, heightAt, widthOf, type HeightRange } from '../../terrain/height-field';
import { pickGround } from '../../terrain/pick';
import type { BuiltUp } from '../buildings/districts';
import { roofAt } from '../buildings/roofs';
import { drawnHeight } from '../drape';
import type { ShapedGround } from '../../road';

/** Metres that an eye stays above whatever is under it. */
export const LEAST_CLEARANCE = 1.2;
/** Metres above a road within which an eye is on it, and so may be in its tunnel. */
const GAUGE = 4.5;
/** Metres between looks at the ground of a cutting. */
const CUTTING_STEP = 0.5;

/** Metres that an eye stays from a wall, which clears the eaves too. */
const WALL_CLEARANCE = 1.2;
/** Radians by which a move into a wall is turned, the least first. */
const SLIDES = [0.3, 0.6, 0.9, 1.2].flatMap((angle) => [angle, -angle]);

/** Where a camera may be: above the shaped ground and the water and outside every building, or in a tunnel. */
export class CameraBounds {
  /** The terrain's longer side, m. */
  readonly size: number;

  constructor(
    readonly ground: ShapedGround,
    readonly range: HeightRange,
    private readonly waterLevel = -Infinity,
    private readonly builtUp?: BuiltUp,
  ) {
    this.size = Math.max(widthOf(ground.field), depthOf(ground.field));
  }

  /** Of the ground or the water. Off the terrain it is that of the nearest edge. */
  surfaceAt({ x, y }: Point): number {
    const shaped = this.ground.heightAt(x, y);
    const ground = Number.isNaN(shaped) ? drawnHeight(this.ground.field, x, y, this.range.min) : shaped;
    return Math.max(ground, this.waterLevel);
  }

  /** Metres to what is under the eye, or to a road where that is nearer, as a bridge may be. */
  clearanceAt(eye: Point3): number {
    const road = this.nearestRoad(eye);
    return Math.min(Math.abs(eye.z - this.surfaceAt(eye)), road ? distance3(eye, road.place) : Infinity);
  }

  /**
   * Lifts an eye out of the ground or a building. One that comes `from` a tunnel is stopped by the lining instead,
   * and one that comes from beside a building slides along its wall.
   */
  constrain(eye: Point3, from?: Point3): Point3 {
    const level = this.roadLevelUnder(eye);
    const roof = level === undefined ? this.roofOver(eye) : -Infinity;
    if (from && from.z < roof && eye.z < roof && this.roofOver(from) < from.z)
      return this.alongWall(eye, from);
    const floor = Math.max(roof, level ?? this.surfaceAt(eye)) + LEAST_CLEARANCE;
    if (eye.z >= floor) return eye;
    return level === undefined && from && this.isInTunnel(from) ? from : { ...eye, z: floor };
  }

  /** The shift that brings `point` back to within `margin` of the terrain, or no farther out than `before`. */
  pullBack(point: Point, before: Point, margin: number): Point3 {
    const { field } = this.ground;
    const shift = (axis: 'x' | 'y', low: number, length: number): number =>
      clamp(
        point[axis],
        Math.min(before[axis], low - margin),
        Math.max(before[axis], low + length + margin),
      ) - point[axis];
    return { x: shift('x', field.west, widthOf(field)), y: shift('y', field.south, depthOf(field)), z: 0 };
  }

  /** As `pickGround`, but also from a cutting, which lies under the height field. Null from a tunnel. */
  pick(eye: Point3, direction: Point3): Point3 | null {
    const { field } = this.ground;
    if (eye.z < this.ground.heightAt(eye.x, eye.y)) return null;
    let origin = eye;
    while (origin.z < heightAt(field, origin.x, origin.y)) {
      if (origin.z <= this.ground.heightAt(origin.x, origin.y)) return origin;
      origin = moved(origin, direction, CUTTING_STEP);
    }
    return pickGround(field, this.range, { origin, direction });
  }

  private roofOver(point: Point): number {
    return this.builtUp ? roofAt(this.builtUp, this.ground, point, WALL_CLEARANCE) : -Infinity;
  }

  /** As much of the move as is clear, turned aside by as little as it takes. */
  private alongWall(eye: Point3, from: Point3): Point3 {
    const { x, y } = wayBetween(from, eye);
    const slid = SLIDES.map((angle) => {
      const [along, aside] = [Math.cos(angle) ** 2, Math.cos(angle) * Math.sin(angle)];
      return { x: from.x + along * x - aside * y, y: from.y + along * y + aside * x, z: eye.z };
    });
    return this.constrain(slid.find((place) => this.roofOver(place) < place.z) ?? from);
  }

  private isInTunnel(eye: Point3): boolean {
    return eye.z < this.surfaceAt(eye) && this.roadLevelUnder(eye) !== undefined;
  }

  private roadLevelUnder(eye: Point3): number | undefined {
    const road = this.nearestRoad(eye);
    if (!road) return undefined;
    const { x, y, z } = wayBetween(road.place, eye);
    return Math.hypot(x, y) <= road.width / 2 && z > -LEAST_CLEARANCE && z <= GAUGE
      ? road.place.z
      : undefined;
  }

  private nearestRoad(eye: Point3): { place: Point3; width: number } | undefined {
    let nearest;
    let least = Infinity;
    for (const { points, width } of this.ground.lines) {
      const index = nearestIndex(points, eye);
      const at = points[index];
      for (const neighbour of points.slice(Math.max(0, index - 1), index + 2)) {
        const place = moved(at, wayBetween(at, neighbour), nearestShare(at, neighbour, eye.x, eye.y));
        const gap = distance3(eye, place);
        if (gap < least) [least, nearest] = [gap, { place, width }];
      }
    }
    return nearest;
  }
}

function nearestIndex(points: readonly Point3[], eye: Point3): number {
  let nearest = 0;
  let least = Infinity;
  for (let index = 0; index < points.length; index++) {
    const { x, y, z } = points[index];
    const squared = (x - eye.x) ** 2 + (y - eye.y) ** 2 + (z - eye.z) ** 2;
    if (squared >= least) continue;
    least = squared;
    nearest = index;
  }
  return nearest;
}
