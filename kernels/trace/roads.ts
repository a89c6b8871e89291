import { doubles, integers } from '../shared/arrays';
import { Lattice } from './lattice';
import { addressOf, blank } from './memory';
import { MoveCosts } from './move-costs';

export const MOVES_PER_WORD = 32;

/** The road moves from any node. The arrays are indexed by move. */
export class Roads {
  readonly count: i32;
  readonly words: i32;
  /** No gentle move climbs more, m. */
  greatestRise: f64 = 0;
  /** What `listGentle` found. */
  readonly listed: StaticArray<i32>;
  /**
   * At `word * size + node`, a bit for each move that keeps the grade limit. Working them out in one pass along
   * the rows is quicker than fetching every neighbour's height in the order in which a search wants them.
   */
  private readonly gentle: StaticArray<i32>;
  private readonly maxRises: StaticArray<f64>;

  constructor(
    private readonly lattice: Lattice,
    readonly costs: MoveCosts,
    /** What the move adds to a node's number. */
    readonly shifts: StaticArray<i32>,
    /** Plan length, m. */
    readonly runs: StaticArray<f64>,
    readonly directions: StaticArray<i32>,
  ) {
    const count = shifts.length;
    const words = (count + MOVES_PER_WORD - 1) / MOVES_PER_WORD;
    this.count = count;
    this.words = words;
    this.listed = integers(count);
    this.gentle = blank<i32>(words * lattice.size);
    this.maxRises = doubles(count);
    for (let move = 0; move < count; move++) {
      this.maxRises[move] = runs[move] * costs.gradeLimit;
      this.greatestRise = max(this.greatestRise, this.maxRises[move]);
    }
  }

  @inline gentleBits(node: i32, word: i32): i32 {
    return this.gentle[word * this.lattice.size + node];
  }

  isGentle(node: i32, move: i32): bool {
    return ((this.gentleBits(node, move / MOVES_PER_WORD) >>> (move % MOVES_PER_WORD)) & 1) === 1;
  }

  /** Lists the moves from a node that keep the grade limit, and returns how many. */
  listGentle(node: i32): i32 {
    const listed = this.listed;
    let count = 0;
    for (let word = 0; word < this.words; word++) {
      for (let bits = this.gentleBits(node, word); bits !== 0; bits &= bits - 1) {
        listed[count++] = word * MOVES_PER_WORD + ctz(bits);
      }
    }
    return count;
  }

  /** Of a gentle move, before tolls. */
  @inline costOf(node: i32, move: i32): f64 {
    const heights = this.lattice.heights;
    return this.costs.exact(this.runs[move], Math.abs(heights[node + this.shifts[move]] - heights[node]));
  }

  /** Four nodes at a time. Those past the end of the row are holes, or the next row's. */
  markRow(row: i32): void {
    const lattice = this.lattice;
    const end = lattice.nodeAt(lattice.columns, row);
    for (let word = 0; word < this.words; word++) {
      for (let node = lattice.nodeAt(0, row); node < end; node += 4) this.markFour(node, word);
    }
  }

  private markFour(node: i32, word: i32): void {
    const shifts = this.shifts;
    const maxRises = this.maxRises;
    const own = addressOf(this.lattice.heights, node);
    const west = v128.load(own);
    const east = v128.load(own, 16);
    const firstMove = word * MOVES_PER_WORD;
    let bits = i32x4.splat(0);
    for (let move = min(this.count, firstMove + MOVES_PER_WORD) - 1; move >= firstMove; move--) {
      const ends = own + usize(shifts[move] << 3);
      const maxRise = v128.load64_splat(addressOf(maxRises, move));
      const isWestGentle = f64x2.le(f64x2.abs(f64x2.sub(v128.load(ends), west)), maxRise);
      const isEastGentle = f64x2.le(f64x2.abs(f64x2.sub(v128.load(ends, 16), east)), maxRise);
      // A true lane is -1, so this shifts a 1 in.
      bits = i32x4.sub(i32x4.add(bits, bits), v128.shuffle<i32>(isWestGentle, isEastGentle, 0, 2, 4, 6));
    }
    v128.store(addressOf(this.gentle, word * this.lattice.size + node), bits);
  }
}
