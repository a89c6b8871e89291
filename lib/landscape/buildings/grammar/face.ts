import type { Point3 } from '../../../geometry/point';
import { moved, wayBetween } from '../../../geometry/vector';

/** Metres. */
export const FLOOR_HEIGHT = 3;

/** The patterns that the shader can draw. From afar, those before `boards` have windows painted on them. */
export const SURFACES = [
  'plaster',
  'masonry',
  'boards',
  'plain',
  'tiles',
  'sheet',
  'sash',
  'glazing',
  'door',
  'canvas',
  'clock',
] as const;
export type Surface = (typeof SURFACES)[number];

export interface Material {
  surface: Surface;
  /** sRGB, as 0xrrggbb. Of a window, it is the frame's. */
  colour: number;
}

/** A trapezoid, which is all that buildings are made of. It is seen from where `up` lies anticlockwise of `along`. */
export interface Face {
  corner: Point3;
  /** The lower edge and the left edge, from the corner. */
  along: Point3;
  up: Point3;
  /** The share by which the upper edge is shorter than the lower: 1 in a triangle. */
  taper: number;
  material: Material;
}

/** `corners` are the lower left, the lower right and the upper left. */
export function faceThrough([corner, right, top]: readonly Point3[], material: Material, taper = 0): Face {
  return { corner, along: wayBetween(corner, right), up: wayBetween(corner, top), taper, material };
}

export function cornersOf({ corner, along, up, taper }: Face): Point3[] {
  const at = (right: number, high: number): Point3 => moved(moved(corner, along, right), up, high);
  return [corner, at(1, 0), at(1 - taper, 1), at(0, 1)];
}
