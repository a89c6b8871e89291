import {
  endsOf,
  type Brief,
  type DesignProblem,
  type DesignWaypoint,
  type End,
} from '../routing/design/problem';
import type { Alignment } from '../routing/design/road/alignment';
import { completeStandard } from '../routing/design/standard';
import type { Land } from '../routing/land';
import type { DesignSettings } from './records/design-settings';
import type { WaypointContent } from './records/waypoint';

export function designProblem(
  land: Land,
  { waypoints, design }: { waypoints: readonly WaypointContent[]; design: DesignSettings },
): DesignProblem {
  const { standard, prices, effort, alternatives, alignment } = design;
  const brief = { land, waypoints: designWaypoints(waypoints), standard: completeStandard(standard), prices };
  return { ...brief, effort, alternatives, alignment: alignment && withEndsOf(brief, alignment) };
}

/** Only what applies to each: a via point that became an end still remembers its tolerance. */
export function designWaypoints(waypoints: readonly WaypointContent[]): DesignWaypoint[] {
  return waypoints.map(({ x, y, tolerance, heading, level, grade }, index) =>
    index === 0 || index === waypoints.length - 1 ? { x, y, heading, level, grade } : { x, y, tolerance },
  );
}

/**
 * A locked line begins and ends wherever its waypoints are now. That is worked out here and not stored, so it
 * holds too when one person moves a waypoint while another reshapes the line.
 */
function withEndsOf(brief: Brief, { plan, profile }: Alignment): Alignment {
  if (brief.waypoints.length < 2) return { plan, profile };
  const [start, goal] = endsOf(brief);
  const withEnds = <Item>(items: Item[], part: (end: End) => Partial<Item>): Item[] =>
    items.with(0, { ...items[0], ...part(start) }).with(-1, { ...items[items.length - 1], ...part(goal) });
  return { plan: withEnds(plan, ({ x, y }) => ({ x, y })), profile: withEnds(profile, ({ z }) => ({ z })) };
}
