import type { Point } from '../geometry/point';
import type { Land } from '../land';
import type { TraceProblem, TraceSettings } from '../solvers';

export function traceProblem(
  land: Land,
  { waypoints, trace }: { waypoints: readonly Point[]; trace: TraceSettings },
): TraceProblem {
  return { land, waypoints, settings: trace };
}
