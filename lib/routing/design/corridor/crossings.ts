import { gapBetween } from '../../../geometry/segment';
import { CROSSING_HEADROOM, type Standard } from '../standard';
import { NO_LABEL, type Labels } from './labels';
import type { Lattice } from './lattice';

/** Moves between a path's landmarks, by which a walk back along it skips what is far away. */
export const STRIDE = 8;

/** Whether a label's last move runs into the path that led to it, with no room to pass over or under. */
export function meetsItself(labels: Labels, label: number, lattice: Lattice, { width }: Standard): boolean {
  const { node, parent, level, landmark, steps } = labels;
  const { nodes, cell, ground } = lattice;
  const before = parent[label];
  if (before === NO_LABEL) return false;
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
      const isOverpass = Math.min(rise, Math.abs(depthOf(label) - depthOf(earlier))) > CROSSING_HEADROOM + 4;
      const needed = Math.min(1.3 * width + 2 + rise / 2, 0.6 * cell * (steps[before] - steps[earlier]));
      if (!isOverpass && gapBetween(from, to, nodes[node[parent[earlier]]], point) < needed) return true;
    }
    earlier = parent[earlier];
  }
  return false;
}
