// A stretch of a line as a design of its own, tied in to the rest at its ends.
import { toBearing } from '../../geometry/angle';
import type { Point3 } from '../../geometry/point';
import { isStructure, passagesOf, type DesignWaypoint } from '../../road';
import { Line, LineGeometry } from './descent/line';

export interface Section {
  waypoints: DesignWaypoint[];
  points: Point3[];
  /** The index of its first point in the whole line. */
  first: number;
}

/** Samples that the end of a section keeps from a via point, so that the two do not fight. */
const FROM_VIA = 6;

/** A tolerance marks an end as lying inside a route, where a leg's rules hold right up to it. */
const INNER_END = { tolerance: 1 };

/** Samples that part a line into sections of about so many. With `isStaggered`, they fall half way between. */
export function evenCuts({ length }: readonly Point3[], samples: number, isStaggered: boolean): number[] {
  const count = Math.max(2, Math.round(length / samples));
  return Array.from({ length: count - Number(!isStaggered) }, (_, index) =>
    Math.round((length * (index + (isStaggered ? 0.5 : 1))) / count),
  );
}

/** The run of so many samples that costs the most, and how many times the mean that is. */
export function dearestRun(costs: Float64Array, samples: number): { middle: number; ratio: number } {
  const sums = new Float64Array(costs.length + 1);
  costs.forEach((cost, at) => (sums[at + 1] = sums[at] + cost));
  let first = 0;
  for (let at = 1; at + samples <= costs.length; at++)
    if (sums[at + samples] - sums[at] > sums[first + samples] - sums[first]) first = at;
  const ratio = (sums[first + samples] - sums[first]) / samples / (sums[costs.length] / costs.length);
  return { middle: first + (samples >> 1), ratio };
}

/** A cut is left out near a waypoint, and on a leg that must be a structure, whose approaches are measured from its ends. */
export function sectionsOf(
  waypoints: readonly DesignWaypoint[],
  points: readonly Point3[],
  wanted: readonly number[],
): Section[] {
  const geometry = new LineGeometry(Line.through(points));
  const last = points.length - 1;
  const passed = passagesOf(waypoints, points).map(({ segment }) => segment);
  const legAt = (sample: number): number => passed.filter((segment) => segment < sample).length;
  const cuts = wanted.filter(
    (cut) =>
      Math.min(cut, last - cut, ...passed.map((segment) => Math.abs(segment - cut))) > FROM_VIA &&
      !isStructure(waypoints[legAt(cut)].leg?.structure),
  );
  const tieIn = (sample: number): DesignWaypoint => ({
    x: points[sample].x,
    y: points[sample].y,
    level: points[sample].z,
    heading: toBearing(geometry.headingAt(sample)),
    grade: 50 * (geometry.slope[sample - 1] + geometry.slope[sample]),
    leg: waypoints[legAt(sample)].leg,
    ...INNER_END,
  });
  return [0, ...cuts].map((from, index) => {
    const to = cuts.at(index) ?? last;
    const vias = waypoints.slice((from > 0 ? legAt(from) : 0) + 1, to < last ? legAt(to) + 1 : -1);
    const goal = to < last ? { ...tieIn(to), leg: undefined } : waypoints[waypoints.length - 1];
    return {
      waypoints: [from > 0 ? tieIn(from) : waypoints[0], ...vias, goal],
      points: points.slice(from, to + 1),
      first: from,
    };
  });
}
