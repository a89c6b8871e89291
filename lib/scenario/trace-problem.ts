import type { Point } from '../geometry/point';
import type { Land } from '../routing/land';
import type { TraceProblem } from '../routing/trace/problem';
import type { TraceSettings } from '../routing/trace/settings';

export function traceProblem(
  land: Land,
  { waypoints, trace }: { waypoints: readonly Point[]; trace: TraceSettings },
): TraceProblem {
  return { land, waypoints, settings: trace };
}
