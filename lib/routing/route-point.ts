import type { Point3 } from '../geometry/point';

export const STRETCH_KINDS = ['road', 'tunnel', 'bridge'] as const;
export type StretchKind = (typeof STRETCH_KINDS)[number];

export interface RoutePoint extends Point3 {
  /** Plan distance from the start, m. */
  s: number;
  /** In a trace, the move that arrives here; the first point is `road`. */
  kind: StretchKind;
}
