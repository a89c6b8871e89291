import type { Point3 } from '../geometry/point';
import type { StretchKind } from '../land';

export interface RoutePoint extends Point3 {
  /** Plan distance from the start, m. */
  s: number;
  /** In a trace, the move that arrives here; the first point is `road`. */
  kind: StretchKind;
}
