import type { RoutePoint } from '../route-point';
import type { StretchKind } from '../../land';

export interface RouteFigures {
  /** Percent. */
  steepestGrade: number;
  /** The sum of all rises, m. */
  climb: number;
  /** Plan metres of each kind. */
  lengthOf: Record<StretchKind, number>;
}

export function routeFigures(points: readonly RoutePoint[]): RouteFigures {
  const figures = { steepestGrade: 0, climb: 0, lengthOf: { road: 0, tunnel: 0, bridge: 0 } };
  for (let i = 1; i < points.length; i++) {
    const run = points[i].s - points[i - 1].s;
    const rise = points[i].z - points[i - 1].z;
    if (run > 0) figures.steepestGrade = Math.max(figures.steepestGrade, (100 * Math.abs(rise)) / run);
    figures.climb += Math.max(0, rise);
    figures.lengthOf[points[i].kind] += run;
  }
  return figures;
}
