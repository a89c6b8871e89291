import type { GroundMask } from '../../trace/problem';
import type { Lattice } from './lattice';
import type { Search } from './search';
import { boxAround } from '../../../geometry/segment';

/** How far a search got that did not arrive. */
export interface DeadEnd {
  leg: number;
  reached: GroundMask;
  /** Whether there would be a way if curves could be as tight as one likes. */
  isByCurves: boolean;
}

const MAX_SIDE = 512;

export function deadEndOf(
  { labels }: Search,
  lattice: Lattice,
  lastLeg: number,
  isByCurves: boolean,
): DeadEnd {
  const leg = Math.min(
    lastLeg,
    labels.leg.subarray(1, labels.count).reduce((a, b) => Math.max(a, b)),
  );
  const { west, south, east, north } = boxAround(lattice.nodes, 0);
  // Wider than a cell, so that a lattice that is turned leaves no sample of the mask empty.
  const spacing = Math.max(1.42 * lattice.cell, Math.max(east - west, north - south) / (MAX_SIDE - 2));
  const columns = Math.ceil((east - west) / spacing) + 1;
  const rows = Math.ceil((north - south) / spacing) + 1;
  const cells = new Uint8Array(columns * rows);
  for (let label = 1; label < labels.count; label++) {
    if (labels.leg[label] !== leg) continue;
    const { x, y } = lattice.nodes[labels.node[label]];
    cells[Math.round((y - south) / spacing) * columns + Math.round((x - west) / spacing)] = 1;
  }
  return { leg, reached: { columns, rows, spacing, west, south, cells }, isByCurves };
}
