import {
  completeStandard,
  endsOf,
  type Alignment,
  type DesignInput,
  type DesignWaypoint,
  type End,
} from '../road';
import type { DesignProblem } from '../solvers';
import type { Land } from '../land';
import type { DesignSettings } from './records/design-settings';
import type { WaypointContent } from './records/waypoint';

export function designProblem(
  land: Land,
  { waypoints, design }: { waypoints: readonly WaypointContent[]; design: DesignSettings },
): DesignProblem {
  const { standard, prices, effort, alternatives, alignment } = design;
  const input = { land, waypoints: designWaypoints(waypoints), standard: completeStandard(standard), prices };
  return { ...input, effort, alternatives, alignment: alignment && withEndsOf(input, alignment) };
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
function withEndsOf(input: DesignInput, { plan, profile }: Alignment): Alignment {
  if (input.waypoints.length < 2) return { plan, profile };
  const [start, goal] = endsOf(input);
  const withEnds = <Item>(items: Item[], part: (end: End) => Partial<Item>): Item[] =>
    items.with(0, { ...items[0], ...part(start) }).with(-1, { ...items[items.length - 1], ...part(goal) });
  return { plan: withEnds(plan, ({ x, y }) => ({ x, y })), profile: withEnds(profile, ({ z }) => ({ z })) };
}
