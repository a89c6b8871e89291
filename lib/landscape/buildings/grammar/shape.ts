import type { Point, Point3 } from '../../../geometry/point';
import type { Random } from '../../../geometry/random';
import type { Building } from '../../../towns';
import type { Face, Material } from './face';

export type Axis = 'width' | 'height' | 'depth';
export type BuildingPart = 'wall' | 'roof' | 'trim' | 'plinth' | 'window' | 'door' | 'accent';

/** An upright box, seen from its front. A facade is one with no depth. */
export interface Shape extends Record<Axis, number> {
  /** The lower left corner of the front. */
  origin: Point3;
  /** The unit vector along its width. */
  right: Point;
  /** Its place among the pieces of the nearest `repeat` above it. */
  index: number;
  count: number;
  palette: Partial<Record<BuildingPart, Material>>;
}

/** What the rules of one building share. */
export interface Derivation {
  building: Building;
  /** The height that is under the ground all round the building. */
  foot: number;
  random: Random;
  faces: Face[];
  /** Where `detail` goes on, if it is wanted. It has its own random numbers, so the massing is the same either way. */
  detail?: Derivation;
}

/** Replaces a shape with smaller ones, and in the end with faces. */
export type Rule = (shape: Shape, derivation: Derivation) => void;

/** So many metres to the right of a shape's origin, above it and behind it. */
export function pointIn({ origin, right }: Shape, across: number, up: number, back: number): Point3 {
  return {
    x: origin.x + across * right.x - back * right.y,
    y: origin.y + across * right.y + back * right.x,
    z: origin.z + up,
  };
}

/** The same box, seen from its front, its right, its back and its left. */
export function viewsOf(shape: Shape): Shape[] {
  const views = [shape];
  for (let last = shape; views.length < 4; views.push(last)) {
    const { width, depth, right } = last;
    const origin = pointIn(last, width, 0, 0);
    last = { ...last, origin, right: { x: -right.y, y: right.x }, width: depth, depth: width };
  }
  return views;
}

/** The part of a shape that begins `from` metres along an axis. It may reach outside the shape. */
export function sliceOf(shape: Shape, axis: Axis, from: number, size: number): Shape {
  const along = (wanted: Axis): number => (axis === wanted ? from : 0);
  const slice = { ...shape, origin: pointIn(shape, along('width'), along('height'), along('depth')) };
  slice[axis] = size;
  return slice;
}

export function materialOf({ palette }: Shape, part: BuildingPart): Material {
  const material = palette[part];
  if (!material) throw new Error(`No rule has painted the ${part}.`);
  return material;
}
