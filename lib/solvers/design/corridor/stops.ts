import { wrapAngle } from '../../../geometry/angle';
import { distance, type Point } from '../../../geometry/point';
import { DEFAULT_TOLERANCE, type DesignInput } from '../../../road';
import { aimedEndsOf, type AimedEnd } from '../end-headings';
import type { Lattice } from './lattice';

/** A waypoint as a search meets it. */
export interface Stop extends AimedEnd {
  node: number;
  /** Its place among the waypoints. */
  index: number;
  /** Metres within which a via point counts as passed. */
  tolerance: number;
  /** Straight-line metres from here through the later stops. */
  remaining: number;
}

/** The waypoints in the order in which a search meets them. */
export function stopsOf(input: DesignInput, lattice: Lattice, direction: 'forward' | 'backward'): Stop[] {
  const { waypoints } = input;
  const [start, goal] = aimedEndsOf(input);
  const inOrder = waypoints.map(({ x, y, tolerance = DEFAULT_TOLERANCE }, index): Stop => {
    const node = lattice.waypointNodes[index];
    const end = index === 0 ? start : index === waypoints.length - 1 ? goal : null;
    return {
      x,
      y,
      z: lattice.ground[node],
      ...end,
      node,
      index,
      tolerance: end ? 0 : tolerance,
      remaining: 0,
    };
  });
  const stops = direction === 'forward' ? inOrder : inOrder.map(facingBack).reverse();
  for (let index = stops.length - 2; index >= 0; index--) {
    const [here, next] = stops.slice(index);
    here.remaining = next.remaining + Math.max(0, distance(here, next) - here.tolerance - next.tolerance);
  }
  return stops;
}

/** The leg that a road is on once it has reached a point. The last stop is not passed but ended on. */
export function legAt(stops: readonly Stop[], legBefore: number, { x, y }: Point): number {
  let leg = legBefore;
  for (; leg < stops.length - 2; leg++) {
    const via = stops[leg + 1];
    if ((x - via.x) ** 2 + (y - via.y) ** 2 > via.tolerance ** 2) break;
  }
  return leg;
}

/** Whether a move can leave or meet an end that has a tie-in, given room to bend into it. */
export function suitsTieIn(
  { heading, leeway = 0 }: Stop,
  moveHeading: number,
  length: number,
  minRadius: number,
): boolean {
  return (
    heading === undefined ||
    Math.abs(wrapAngle(moveHeading - heading)) <= leeway + Math.min(1.2, 0.25 + length / (6 * minRadius))
  );
}

function facingBack({ heading, slope, ...stop }: Stop): Stop {
  return {
    ...stop,
    heading: heading === undefined ? undefined : heading + Math.PI,
    slope: slope === undefined ? undefined : -slope,
  };
}
