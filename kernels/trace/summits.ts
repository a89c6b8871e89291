import { Lattice } from './lattice';
import { addressOf, filled } from './memory';
import { BLOCK_SIDE } from './open-blocks';

/** The sides of the squares, in nodes. None is more than twice the one before. */
const SIDES: StaticArray<i32> = [1, 2, 3, 4, 6, 8, 12];
const LEVELS = 7;
export const WIDEST_SQUARE = 12;
/** Round the lattice, so that the squares of a whole block can be read wherever one of them is on it. */
const MARGIN = WIDEST_SQUARE + BLOCK_SIDE;

/** The highest ground in squares of several sizes, each known by its south-west node. -Infinity off the lattice. */
export class Summits {
  /** From one row to the next, in bytes. */
  readonly rowBytes: usize;
  private readonly levels: StaticArray<f32>[] = [];

  /** `highest` is for the square of ground that is nearest to each node. */
  constructor(
    private readonly lattice: Lattice,
    highest: StaticArray<f32>,
  ) {
    const width = lattice.columns + 2 * MARGIN;
    const size = width * (lattice.rows + 2 * MARGIN);
    this.rowBytes = width * sizeof<f32>();
    for (let level = 0; level < LEVELS; level++) this.levels.push(filled<f32>(size, -Infinity));
    for (let row = 0; row < lattice.rows; row++) {
      const from = addressOf(highest, lattice.nodeAt(0, row));
      memory.copy(this.addressOf(0, 0, row), from, lattice.columns * sizeof<f32>());
    }
    for (let level = 1; level < LEVELS; level++) this.pool(level);
  }

  /** That of the smallest squares that are at least so wide. */
  static levelFor(side: i32): i32 {
    let level = 0;
    while (SIDES[level] < side) level++;
    return level;
  }

  /** Whether any square of the block with that south-west node may be on the lattice. */
  @inline meets(column: i32, row: i32): bool {
    return column >= -MARGIN && row >= -MARGIN && column < this.lattice.columns && row < this.lattice.rows;
  }

  @inline addressOf(level: i32, column: i32, row: i32): usize {
    return addressOf(this.levels[level], column + MARGIN) + usize(row + MARGIN) * this.rowBytes;
  }

  /** Each square is the highest of four smaller ones, which may overlap. */
  private pool(level: i32): void {
    const step = SIDES[level] - SIDES[level - 1];
    const east = usize(step) * sizeof<f32>();
    const north = usize(step) * this.rowBytes;
    const end = this.addressOf(level - 1, 0, this.lattice.rows);
    let to = changetype<usize>(this.levels[level]);
    for (let from = changetype<usize>(this.levels[level - 1]); from < end; from += 16, to += 16) {
      const lower = f32x4.pmax(v128.load(from), v128.load(from + east));
      const upper = f32x4.pmax(v128.load(from + north), v128.load(from + north + east));
      v128.store(to, f32x4.pmax(lower, upper));
    }
  }
}
