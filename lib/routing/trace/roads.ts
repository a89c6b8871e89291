import { MoveCosts } from './costs';
import type { Lattice } from './lattice';
import type { Headings, Offset } from './neighbourhood';
import type { TraceSettings } from './settings';

/** The road moves from any node, as arrays indexed by move. */
export interface Roads {
  costs: MoveCosts;
  /** What the move adds to a node's number. */
  shifts: Int32Array;
  /** Plan length, m. */
  runs: Float64Array;
  /** The most that the move may climb or fall, m. */
  maxRises: Float64Array;
  levelCosts: Float64Array;
  headings: Uint16Array;
}

export function roadsOn(
  lattice: Lattice,
  moves: readonly Offset[],
  headings: Headings,
  settings: TraceSettings,
): Roads {
  const costs = new MoveCosts(settings, settings.slopeExponent);
  const runs = Float64Array.from(moves, ({ dx, dy }) => Math.sqrt(dx * dx + dy * dy) * lattice.spacing);
  return {
    costs,
    shifts: Int32Array.from(moves, (move) => lattice.shiftOf(move)),
    runs,
    maxRises: runs.map((run) => run * costs.gradeLimit),
    levelCosts: runs.map((run) => run * costs.leastRate),
    headings: Uint16Array.from(moves, (move) => headings.nearest(move)),
  };
}
