// What a planner asks of the road between two waypoints.
import { distance, type Point } from '../geometry/point';
import { gapToSegment } from '../geometry/segment';
import { waypointName, type Corridor, type StretchKind } from '../land';
import { toleranceOf, type DesignWaypoint, type LegStructure } from './design-input';

/** What holds at one place. */
export interface Demand {
  leg: number;
  structure?: LegStructure;
  corridor?: Corridor;
}

/** Of a leg's length: the open road by which a tunnel or a bridge is reached from the start or the goal. */
export const USUAL_APPROACH = 0.25;

export function allows(structure: LegStructure | undefined, kind: StretchKind): boolean {
  if (structure === 'noTunnel') return kind !== 'tunnel';
  return structure === undefined || kind === (structure === 'none' ? 'road' : structure);
}

/** Whether it asks for a structure, and does not forbid one. */
export function isStructure(structure: LegStructure | undefined): structure is 'tunnel' | 'bridge' {
  return structure === 'tunnel' || structure === 'bridge';
}

export function hasDemands(waypoints: readonly DesignWaypoint[]): boolean {
  return waypoints.some(({ leg }) => leg?.structure ?? leg?.corridor);
}

/** Such as "from the start to via point 1". */
export function legInWords(leg: number, count: number): string {
  return `from ${waypointName(leg, count)} to ${waypointName(leg + 1, count)}`;
}

/**
 * No rule holds within a via point's tolerance, where one leg gives way to the next. Nor does a structure on its
 * approaches. With a `margin`, in metres, those are so much shorter.
 */
export function demandAt(
  waypoints: readonly DesignWaypoint[],
  leg: number,
  point: Point,
  margin = 0,
): Demand {
  const [from, to] = [waypoints[leg], waypoints[leg + 1]];
  const { structure, approach, corridor } = from.leg ?? {};
  const demand: Demand = { leg, structure, corridor };
  for (const index of [leg, leg + 1]) {
    const waypoint = waypoints[index];
    // The end of a part that is designed by itself has a tolerance, and stands for a via point.
    const isEnd = (index === 0 || index === waypoints.length - 1) && waypoint.tolerance === undefined;
    const tolerance = isEnd ? 0 : toleranceOf(waypoint);
    const open = isStructure(structure) ? (approach ?? (isEnd ? USUAL_APPROACH * distance(from, to) : 0)) : 0;
    const gap = distance(point, waypoint) + margin;
    // Its edge is inside, as it is for `passagesOf`.
    const isAtVia = tolerance > 0 && gap <= tolerance;
    if (isAtVia) demand.corridor = undefined;
    if (isAtVia || gap < open) demand.structure = undefined;
  }
  return demand;
}

/** For each point of a line. Undefined where no leg asks for anything. */
export function demandsAlong(
  waypoints: readonly DesignWaypoint[],
  line: readonly Point[],
  margin = 0,
): Demand[] | undefined {
  if (!hasDemands(waypoints)) return undefined;
  const passages = passagesOf(waypoints, line);
  let leg = 0;
  return line.map((point, index) => {
    while (leg < passages.length && index > passages[leg].segment) leg++;
    return demandAt(waypoints, leg, point, margin);
  });
}

/** For each via point in turn, the segment on which a line first comes within its tolerance, or else nearest. */
export function passagesOf(
  waypoints: readonly DesignWaypoint[],
  line: readonly Point[],
): { segment: number; gap: number }[] {
  let passed = 0;
  return waypoints.slice(1, -1).map((via) => {
    const allowed = toleranceOf(via);
    let nearest = { gap: Infinity, segment: passed };
    for (let segment = passed; segment < line.length - 1 && nearest.gap > allowed; segment++) {
      const gap = gapToSegment(line[segment], line[segment + 1], via);
      if (gap < nearest.gap) nearest = { gap, segment };
    }
    if (nearest.gap <= allowed) passed = nearest.segment;
    return nearest;
  });
}
