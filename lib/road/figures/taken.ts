import { buildingIndexOf, TRACE_CLEARANCE, type Footprint } from '../../land';
import type { RoutePoint } from '../route-point';

/** How many buildings a trace takes, each once. */
export function takenByTrace(footprints: readonly Footprint[], points: readonly RoutePoint[]): number {
  const index = buildingIndexOf(footprints);
  const taken = points
    .slice(1)
    .flatMap((point, before) =>
      point.kind === 'tunnel' ? [] : index.touching(points[before], point, TRACE_CLEARANCE),
    );
  return new Set(taken).size;
}
