import { clamp } from '../../geometry/clamp';
import type { Point, Point3 } from '../../geometry/point';
import type { Road } from '../road';
import type { Standard } from '../standard';
import type { Land } from '../../land';
import type { RoutePoint } from '../route-point';
import { smoothTrace } from './smooth-trace';

/** A route as it stands in the landscape. It is plain data, so it can go to a worker. */
export interface BuiltLine extends Pick<Standard, 'width' | 'cutSlope' | 'fillSlope'> {
  /** A few metres apart. Each one's kind is that of the stretch which arrives at it. */
  points: RoutePoint[];
  isPaved: boolean;
}

/** A trace has no standard, so it is drawn as a gravel track. */
const TRACK = { width: 4, cutSlope: 0.8, fillSlope: 1.3, isPaved: false };
/** In half widths. A sharper corner is cut off. */
const LONGEST_MITRE = 2;

export function lineOfDesign(
  { stations }: Pick<Road, 'stations'>,
  { width, cutSlope, fillSlope }: Omit<BuiltLine, 'points' | 'isPaved'>,
): BuiltLine {
  const points = stations.map(({ s, x, y, z, kind }, index) => {
    // A stretch with one end on a structure belongs to that structure.
    const arriving = kind === 'road' && index > 0 ? stations[index - 1].kind : kind;
    return { s, x, y, z, kind: arriving };
  });
  return { points, width, cutSlope, fillSlope, isPaved: true };
}

export function lineOfTrace(points: readonly RoutePoint[], land: Land): BuiltLine {
  return { ...TRACK, points: smoothTrace(points, land) };
}

/** For each point, the way to go for each metre to the left. At a corner it is longer, so the width stays the same. */
export function mitresOf(points: readonly Point[]): Point[] {
  const leftOf = (index: number): Point => {
    const at = clamp(index, 0, points.length - 2);
    const [dx, dy] = [points[at + 1].x - points[at].x, points[at + 1].y - points[at].y];
    const length = Math.hypot(dx, dy) || 1;
    return { x: -dy / length, y: dx / length };
  };
  return points.map((_, index) => {
    const [before, after] = [leftOf(index - 1), leftOf(index)];
    const scale = 1 / Math.max(2 / LONGEST_MITRE ** 2, 1 + before.x * after.x + before.y * after.y);
    return { x: (before.x + after.x) * scale, y: (before.y + after.y) * scale };
  });
}

export function beside({ x, y, z }: Point3, mitre: Point, left: number, up = 0): Point3 {
  return { x: x + mitre.x * left, y: y + mitre.y * left, z: z + up };
}
