import { SLACK } from './costs';
import type { EffortCounter, Work } from './effort';
import type { Address, TraceKernel } from './kernel';
import type { Lattice } from './lattice';
import type { Directions, Offset } from './neighbourhood';
import type { TraceSettings } from './settings';

/** What every kind of move is built on. */
export interface MoveContext {
  kernel: TraceKernel;
  lattice: Lattice;
  directions: Directions;
  settings: TraceSettings;
}

/** The road moves from any node. The arrays are indexed by move. */
export class Roads {
  readonly address: Address;
  /** What the move adds to a node's number. */
  readonly shifts: Int32Array;
  /** Plan length, m. */
  readonly runs: Float64Array;
  readonly directions: Int32Array;
  /** What a short move on a gentle slope costs, and never 0. */
  readonly usualCost: number;
  private readonly kernel: TraceKernel;

  private constructor({ kernel, lattice, directions, settings }: MoveContext, moves: readonly Offset[]) {
    const { exports } = (this.kernel = kernel);
    const { maxGrade, lengthWeight, slopeWeight, slopeExponent } = settings;
    this.shifts = Int32Array.from(moves, (move) => lattice.shiftOf(move));
    this.runs = Float64Array.from(moves, ({ dx, dy }) => Math.sqrt(dx * dx + dy * dy) * lattice.spacing);
    this.directions = Int32Array.from(moves, (move) => directions.nearest(move));
    const costs = exports.newCosts(maxGrade, lengthWeight, slopeWeight, slopeExponent);
    const usualRate = exports.rateAtLeast(costs, Math.min(0.05, (maxGrade / 100 + SLACK) / 2)) || 1;
    this.usualCost = usualRate * Math.min(...this.runs);
    this.address = exports.newRoads(
      lattice.address,
      costs,
      kernel.copyOf(this.shifts),
      kernel.copyOf(this.runs),
      kernel.copyOf(this.directions),
    );
  }

  static *on(context: MoveContext, moves: readonly Offset[], effort: EffortCounter): Work<Roads> {
    const { kernel, lattice } = context;
    const roads = new Roads(context, moves);
    for (let row = 0; row < lattice.rows; row++) {
      kernel.exports.markRow(roads.address, row);
      effort.spent += (lattice.columns * moves.length) / 16;
      if (effort.isDue) yield* effort.pause();
    }
    return roads;
  }

  /** Before tolls. Infinity where the move is too steep, or ends in a hole. */
  costOf(node: number, move: number): number {
    return this.kernel.exports.roadCost(this.address, node, move);
  }
}
