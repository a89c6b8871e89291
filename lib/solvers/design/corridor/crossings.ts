import { distance } from '../../../geometry/point';
import { gapBetween, gapToSegment } from '../../../geometry/segment';
import { CROSSING_HEADROOM, OWN_STRETCH, type Standard } from '../../../road';
import type { Lattice } from './lattice';
import { NO_LABEL, type Labels } from './states';
import type { Stop } from './stops';

/** Moves between a path's landmarks, by which a walk back along it skips what is far away. */
export const STRIDE = 8;
/** Metres of height at which one move passes over another. */
const OVERPASS = CROSSING_HEADROOM + 4;
/** Of the gap between a road's ends: what its first and last moves keep, where they cannot keep the whole clearance. */
const END_SHARE = 0.9;

/** Whether a label's last move runs into the path that led to it, with no room to pass over or under. */
export function meetsItself(labels: Labels, label: number, lattice: Lattice, { width }: Standard): boolean {
  const { node, parent, level, landmark, steps } = labels;
  const { nodes, cell, ground } = lattice;
  const before = parent[label];
  if (before === NO_LABEL) return false;
  const goal = lattice.waypointNodes.at(-1);
  const to = nodes[node[label]];
  const from = nodes[node[before]];
  const near = 4.5 * cell + 3 * width;
  const far = near + 2.3 * cell * STRIDE;
  const depthOf = (at: number): number => ground[node[at]] - level[at];

  let earlier = parent[parent[before]];
  // The rule spares what lies within four widths along the road.
  while (earlier !== NO_LABEL && (steps[before] - steps[earlier]) * cell < 3 * width)
    earlier = parent[earlier];
  while (parent[earlier] !== NO_LABEL) {
    const point = nodes[node[earlier]];
    const gapSquared = (point.x - to.x) ** 2 + (point.y - to.y) ** 2;
    if (gapSquared > far * far) {
      earlier = landmark[earlier];
      continue;
    }
    if (gapSquared < near * near) {
      const rise = Math.abs(level[label] - level[earlier]);
      // Two stretches on a hillside differ in level too, so it is their depths that must differ.
      const isOverpass = Math.min(rise, Math.abs(depthOf(label) - depthOf(earlier))) > OVERPASS;
      const needed = Math.min(clearanceFor(width, rise), 0.6 * cell * (steps[before] - steps[earlier]));
      // The first move and the last can be no further apart than the road's own ends are.
      const isEndToEnd = node[label] === goal && steps[earlier] === 1;
      const possible = isEndToEnd ? END_SHARE * distance(to, nodes[node[parent[earlier]]]) : Infinity;
      const gap = gapBetween(from, to, nodes[node[parent[earlier]]], point);
      if (!isOverpass && gap < Math.min(needed, possible)) return true;
    }
    earlier = parent[earlier];
  }
  return false;
}

/**
 * Whether a label's last move takes the goal's ground, with a via point still to go to. Only the cheapest path
 * to each state is kept, so one that did would leave no way to finish.
 */
export function blocksGoal(
  { node, parent, level, leg }: Labels,
  label: number,
  { nodes }: Lattice,
  stops: readonly Stop[],
  { width }: Standard,
): boolean {
  if (leg[label] >= stops.length - 2 || parent[label] === NO_LABEL) return false;
  const [via, goal] = [stops[leg[label] + 1], stops[stops.length - 1]];
  const rise = Math.abs(level[label] - goal.z);
  const needed = Math.min(clearanceFor(width, rise), END_SHARE * distance(stops[0], goal));
  return (
    rise <= OVERPASS &&
    gapToSegment(nodes[node[parent[label]]], nodes[node[label]], goal) < needed &&
    distance(goal, via) - via.tolerance + via.remaining > OWN_STRETCH * width
  );
}

/** Metres that two moves keep apart: what the rule asks, and room for their curves. */
function clearanceFor(width: number, rise: number): number {
  return 1.3 * width + 2 + rise / 2;
}
