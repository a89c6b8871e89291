import type { Point } from '../../geometry/point';
import { cos, sin } from '../../geometry/trig';

export const ARCHITECTURES = ['timber', 'stone', 'modern'] as const;
export type Architecture = (typeof ARCHITECTURES)[number];

export const BUILDING_USES = ['house', 'shop', 'workshop', 'farm', 'hall'] as const;
export type BuildingUse = (typeof BUILDING_USES)[number];

/** A straight piece between two junctions or bends, which lies on the ground. */
export interface Street {
  from: Point;
  to: Point;
  width: number;
}

/** A rectangle about its middle. */
export interface Building extends Point {
  /** The way that its front faces, towards its street: radians anticlockwise from east. */
  facing: number;
  /** Metres along the street, and away from it. */
  width: number;
  depth: number;
  floors: number;
  use: BuildingUse;
  architecture: Architecture;
}

export interface TownPlan {
  streets: Street[];
  buildings: Building[];
}

/** Anticlockwise, and the first side is the front. */
export function footprintOf({ x, y, facing, width, depth }: Building): Point[] {
  const [east, north] = [cos(facing), sin(facing)];
  const corner = (ahead: number, left: number): Point => ({
    x: x + (ahead * depth * east - left * width * north) / 2,
    y: y + (ahead * depth * north + left * width * east) / 2,
  });
  return [corner(1, -1), corner(1, 1), corner(-1, 1), corner(-1, -1)];
}
