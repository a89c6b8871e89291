import { MoveCosts } from './costs';
import type { Effort, Work } from './effort';
import type { Lattice } from './lattice';
import type { Headings, Offset } from './neighbourhood';
import type { TraceSettings } from './settings';

const MOVES_PER_WORD = 32;

/** The road moves from any node. The arrays are indexed by move. */
export class Roads {
  readonly costs: MoveCosts;
  /** What the move adds to a node's number. */
  readonly shifts: Int32Array;
  /** Plan length, m. */
  readonly runs: Float64Array;
  readonly headings: Uint16Array;
  /** What `listGentle` found. */
  readonly listed: Int32Array;
  /**
   * For each node, a bit for each move that keeps the grade limit. Working them out in one pass along the
   * rows is quicker than fetching every neighbour's height in the order in which a search wants them.
   */
  private readonly gentle: Int32Array;
  private readonly wordsPerNode: number;

  private constructor(
    lattice: Lattice,
    moves: readonly Offset[],
    headings: Headings,
    settings: TraceSettings,
  ) {
    this.costs = new MoveCosts(settings, settings.slopeExponent);
    this.shifts = Int32Array.from(moves, (move) => lattice.shiftOf(move));
    this.runs = Float64Array.from(moves, ({ dx, dy }) => Math.sqrt(dx * dx + dy * dy) * lattice.spacing);
    this.headings = Uint16Array.from(moves, (move) => headings.nearest(move));
    this.listed = new Int32Array(moves.length);
    this.wordsPerNode = Math.ceil(moves.length / MOVES_PER_WORD);
    this.gentle = new Int32Array(lattice.size * this.wordsPerNode);
  }

  static *on(
    lattice: Lattice,
    moves: readonly Offset[],
    headings: Headings,
    settings: TraceSettings,
    effort: Effort,
  ): Work<Roads> {
    const roads = new Roads(lattice, moves, headings, settings);
    for (let row = 0; row < lattice.rows; row++) {
      for (let move = 0; move < moves.length / 2; move++) roads.markRow(lattice, row, move);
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

  /** Marks a move and its reverse, which is half the list further on. */
  private markRow(lattice: Lattice, row: number, move: number): void {
    const { gentle, wordsPerNode } = this;
    const { heights } = lattice;
    const shift = this.shifts[move];
    const maxRise = this.runs[move] * this.costs.gradeLimit;
    const reverse = move + (this.shifts.length >> 1);
    const word = (move / MOVES_PER_WORD) | 0;
    const reverseWord = ((reverse / MOVES_PER_WORD) | 0) + shift * wordsPerNode;
    const end = lattice.nodeAt(lattice.columns, row);
    for (let node = lattice.nodeAt(0, row); node < end; node++) {
      const isGentle = Number(Math.abs(heights[node + shift] - heights[node]) <= maxRise);
      gentle[node * wordsPerNode + word] |= isGentle << (move % MOVES_PER_WORD);
      gentle[node * wordsPerNode + reverseWord] |= isGentle << (reverse % MOVES_PER_WORD);
    }
  }
}
