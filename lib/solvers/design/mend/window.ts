import { distance, type Point3 } from '../../../geometry/point';
import {
  DEFAULT_TOLERANCE,
  isStructure,
  joinParts,
  partOf,
  passagesOf,
  tangentsOf,
  tieInTo,
  type Alignment,
  type DesignInput,
  type DesignWaypoint,
  type Joined,
  type Reach,
  type Standard,
  type Station,
} from '../../../road';

/** A reach of a line as a route of its own, tied in to what stays before and after it. */
export interface Window {
  waypoints: DesignWaypoint[];
  /** The whole line, with this in place of the reach. */
  join(part: Alignment): Joined;
}

/** Metres, so that a straight is not just at its limit. */
const SPARE = 0.5;
const NOTHING = 1e-3;

/** `stations` are those of the line up to the reach's end, at least. Each end leaves `straight` metres clear of the curves beyond. */
export function windowOn(
  { waypoints, standard }: DesignInput,
  alignment: Alignment,
  stations: readonly Station[],
  { from, to }: Reach,
  straight = 0,
): Window {
  const { s, length } = tangentsOf(alignment.plan, standard).at(-1) ?? { s: 0, length: 0 };
  const head = from > NOTHING ? partOf(alignment, standard, { from: 0, to: from }) : undefined;
  const isLast = to > stations[stations.length - 1].s - NOTHING;
  const tail = isLast ? undefined : partOf(alignment, standard, { from: to, to: s + length });
  const passed = viaStations(waypoints, stations);
  const first = head ? passed.filter((at) => at < from).length : 0;
  const last = tail ? passed.filter((at) => at < to).length : passed.length;
  const fixed = (part?: Alignment): { alignment: Alignment; isFixed: boolean }[] =>
    part ? [{ alignment: part, isFixed: true }] : [];
  return {
    waypoints: [
      head ? { ...endMeeting(head, standard, 'goal', straight), leg: waypoints[first].leg } : waypoints[0],
      ...waypoints.slice(first + 1, last + 1),
      tail ? endMeeting(tail, standard, 'start', straight) : waypoints[waypoints.length - 1],
    ],
    join: (part) =>
      joinParts([...fixed(head), { alignment: part, isFixed: false }, ...fixed(tail)], standard),
  };
}

/** The end of a part that meets a fixed one, `straight` metres clear of its curves. A tolerance marks it as a via point. */
export function endMeeting(
  fixed: Alignment,
  standard: Standard,
  end: 'start' | 'goal',
  straight: number,
): DesignWaypoint {
  const tangents = tangentsOf(fixed.plan, standard);
  const lacking = straight - tangents[end === 'start' ? 0 : tangents.length - 1].length;
  return {
    ...tieInTo(fixed, standard, end, lacking > 0 ? lacking + SPARE : 0),
    tolerance: DEFAULT_TOLERANCE,
  };
}

/** The reach, with all of each leg in it that must be a structure, whose approaches are measured from its ends. */
export function withWholeStructures(
  { waypoints }: DesignInput,
  stations: readonly Station[],
  reach: Reach,
  margin: number,
): Reach {
  const ends = [0, ...viaStations(waypoints, stations), stations[stations.length - 1].s];
  let { from, to } = reach;
  waypoints.slice(0, -1).forEach(({ leg }, index) => {
    if (!isStructure(leg?.structure) || ends[index + 1] < reach.from || ends[index] > reach.to) return;
    [from, to] = [Math.min(from, ends[index] - margin), Math.max(to, ends[index + 1] + margin)];
  });
  return { from, to };
}

/** Points between two ends, without any that are too near them. */
export function between(start: Point3, points: readonly Point3[], goal: Point3): Point3[] {
  const inner = points.filter((point) => Math.min(distance(point, start), distance(point, goal)) > 1);
  return [start, ...inner, goal].map(({ x, y, z }) => ({ x, y, z }));
}

function viaStations(waypoints: readonly DesignWaypoint[], stations: readonly Station[]): number[] {
  return passagesOf(waypoints, stations).map(({ segment }) => stations[segment].s);
}
