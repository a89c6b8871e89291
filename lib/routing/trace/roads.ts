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
  headings: Uint16Array;
}

export function roadsOn(
  lattice: Lattice,
  moves: readonly Offset[],
  headings: Headings,
  settings: TraceSettings,
): Roads {
  return {
    costs: new MoveCosts(settings, settings.slopeExponent),
    shifts: Int32Array.from(moves, (move) => lattice.shiftOf(move)),
    runs: Float64Array.from(moves, ({ dx, dy }) => Math.sqrt(dx * dx + dy * dy) * lattice.spacing),
    headings: Uint16Array.from(moves, (move) => headings.nearest(move)),
  };
}
