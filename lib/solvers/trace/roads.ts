import { MoveCosts } from './costs';
import type { EffortCounter, Work } from './effort';
import type { Lattice } from './lattice';
import type { Directions, Offset } from './neighbourhood';
import type { TraceSettings } from './settings';

export const MOVES_PER_WORD = 32;

/** The road moves from any node. The arrays are indexed by move. */
export class Roads {
  readonly costs: MoveCosts;
  /** What the move adds to a node's number. */
  readonly shifts: Int32Array;
  /** Plan length, m. */
  readonly runs: Float64Array;
  /** No gentle move climbs more, m. */
  readonly greatestRise: number;
  readonly directions: Uint16Array;
  /** What `listGentle` found. */
  readonly listed: Int32Array;
  /**
   * For each node, a bit for each move that keeps the grade limit. Working them out in one pass along the
   * rows is quicker than fetching every neighbour's height in the order in which a search wants them.
   */
  readonly gentle: Int32Array;
  readonly wordsPerNode: number;
  private readonly maxRises: Float64Array;

  private constructor(
    lattice: Lattice,
    moves: readonly Offset[],
    directions: Directions,
    settings: TraceSettings,
  ) {
    this.costs = new MoveCosts(settings, settings.slopeExponent);
    this.shifts = Int32Array.from(moves, (move) => lattice.shiftOf(move));
    this.runs = Float64Array.from(moves, ({ dx, dy }) => Math.sqrt(dx * dx + dy * dy) * lattice.spacing);
    this.maxRises = this.runs.map((run) => run * this.costs.gradeLimit);
    this.greatestRise = Math.max(...this.maxRises);
    this.directions = Uint16Array.from(moves, (move) => directions.nearest(move));
    this.listed = new Int32Array(moves.length);
    this.wordsPerNode = Math.ceil(moves.length / MOVES_PER_WORD);
    this.gentle = new Int32Array(lattice.size * this.wordsPerNode);
  }

  static *on(
    lattice: Lattice,
    moves: readonly Offset[],
    directions: Directions,
    settings: TraceSettings,
    effort: EffortCounter,
  ): Work<Roads> {
    const roads = new Roads(lattice, moves, directions, settings);
    for (let row = 0; row < lattice.rows; row++) {
      for (let move = 0; move < moves.length; move += 4) roads.markRow(lattice, row, move);
      effort.spent += (lattice.columns * moves.length) / 8;
      if (effort.isDue) yield* effort.pause();
    }
    return roads;
  }

  /** Lists the moves from a node that keep the grade limit, and returns how many. */
  listGentle(node: number): number {
    const { gentle, listed, wordsPerNode } = this;
    let count = 0;
    for (let word = 0; word < wordsPerNode; word++) {
      for (let bits = gentle[node * wordsPerNode + word]; bits !== 0; bits &= (bits - 1) | 0) {
        listed[count++] = word * MOVES_PER_WORD + 31 - Math.clz32(bits & (0 - bits));
      }
    }
    return count;
  }

  /** Four moves in each pass, which spares most of the loads and stores. Moves always come in fours. */
  private markRow(lattice: Lattice, row: number, move: number): void {
    const { gentle, wordsPerNode, shifts, maxRises } = this;
    const { heights } = lattice;
    const shiftA = shifts[move];
    const shiftB = shifts[move + 1];
    const shiftC = shifts[move + 2];
    const shiftD = shifts[move + 3];
    const riseA = maxRises[move];
    const riseB = maxRises[move + 1];
    const riseC = maxRises[move + 2];
    const riseD = maxRises[move + 3];
    const word = Math.floor(move / MOVES_PER_WORD);
    const firstBit = move % MOVES_PER_WORD;
    const end = lattice.nodeAt(lattice.columns, row);
    for (let node = lattice.nodeAt(0, row); node < end; node++) {
      const height = heights[node];
      const bits =
        Number(Math.abs(heights[node + shiftA] - height) <= riseA) |
        (Number(Math.abs(heights[node + shiftB] - height) <= riseB) << 1) |
        (Number(Math.abs(heights[node + shiftC] - height) <= riseC) << 2) |
        (Number(Math.abs(heights[node + shiftD] - height) <= riseD) << 3);
      gentle[node * wordsPerNode + word] |= bits << firstBit;
    }
  }
}
