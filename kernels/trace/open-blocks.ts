import { Lattice } from './lattice';
import { addressOf, blank, filled } from './memory';

export const SIDE_BITS = 3;
/** Nodes along the side of a block. A place is row * BLOCK_SIDE + column, within the block. */
export const BLOCK_SIDE = 1 << SIDE_BITS;
export const BLOCK_NODES = BLOCK_SIDE * BLOCK_SIDE;
/** Empty blocks before each row and after the last, so that any four side by side can be read together. */
const MARGIN = 3;

export function placeOf(column: i32, row: i32): i32 {
  return ((row & (BLOCK_SIDE - 1)) << SIDE_BITS) | (column & (BLOCK_SIDE - 1));
}

/** How the lattice is cut into square blocks. */
export class Blocks {
  readonly columns: i32;
  readonly rows: i32;
  /** The length of an array that is indexed by block. */
  readonly size: i32;

  constructor(lattice: Lattice) {
    this.columns = (lattice.columns + BLOCK_SIDE - 1) >> SIDE_BITS;
    this.rows = (lattice.rows + BLOCK_SIDE - 1) >> SIDE_BITS;
    this.size = this.rows * (this.columns + MARGIN) + MARGIN;
  }

  @inline at(column: i32, row: i32): i32 {
    return row * (this.columns + MARGIN) + MARGIN + column;
  }
}

/**
 * The heights of the nodes that a search has not yet settled, by block. A span can only improve such a node, and
 * only one near its own height, so this finds the few ends that are worth a look.
 *
 * They are in single precision. Rounding keeps order, so they are safe to compare with limits rounded likewise.
 */
export class OpenBlocks {
  /** For each block, bounds on its open heights. They are loose until it is first needed. */
  readonly lowest: StaticArray<f32>;
  readonly highest: StaticArray<f32>;
  /** For each place of each block. NaN where it is settled or a hole. */
  private readonly heights: StaticArray<f32>;
  private readonly isFilled: StaticArray<bool>;

  constructor(
    private readonly lattice: Lattice,
    private readonly blocks: Blocks,
  ) {
    this.lowest = filled<f32>(blocks.size, Infinity);
    this.highest = filled<f32>(blocks.size, -Infinity);
    this.heights = blank<f32>(blocks.size * BLOCK_NODES);
    this.isFilled = blank<bool>(blocks.size);
    for (let row = 0; row < blocks.rows; row++) {
      this.lowest.fill(-Infinity, blocks.at(0, row), blocks.at(blocks.columns, row));
      this.highest.fill(Infinity, blocks.at(0, row), blocks.at(blocks.columns, row));
    }
  }

  /** Returns the block's number. */
  @inline prepare(blockColumn: i32, blockRow: i32): i32 {
    const block = this.blocks.at(blockColumn, blockRow);
    if (!this.isFilled[block]) this.fill(block, blockColumn << SIDE_BITS, blockRow << SIDE_BITS);
    return block;
  }

  /** Returns the node's block. */
  remove(node: i32): i32 {
    const column = this.lattice.columnOf(node);
    const row = this.lattice.rowOf(node);
    const block = this.prepare(column >> SIDE_BITS, row >> SIDE_BITS);
    this.heights[block * BLOCK_NODES + placeOf(column, row)] = NaN;
    this.measure(block);
    return block;
  }

  /** A bit for each open place whose height is from `low` to `high`. */
  placesBetween(block: i32, low: f32, high: f32): u64 {
    const lows = f32x4.splat(low);
    const highs = f32x4.splat(high);
    let places: u64 = 0;
    for (let place = 0; place < BLOCK_NODES; place += 16) {
      const at = addressOf(this.heights, block * BLOCK_NODES + place);
      const south = i16x8.narrow_i32x4_s(between(at, lows, highs), between(at + 16, lows, highs));
      const north = i16x8.narrow_i32x4_s(between(at + 32, lows, highs), between(at + 48, lows, highs));
      places |= u64(i8x16.bitmask(i8x16.narrow_i16x8_s(south, north))) << place;
    }
    return places;
  }

  private fill(block: i32, west: i32, south: i32): void {
    const lattice = this.lattice;
    for (let place = 0; place < BLOCK_NODES; place++) {
      const column = west + (place & (BLOCK_SIDE - 1));
      const row = south + (place >> SIDE_BITS);
      const isInside = column < lattice.columns && row < lattice.rows;
      this.heights[block * BLOCK_NODES + place] = isInside
        ? f32(lattice.heights[lattice.nodeAt(column, row)])
        : NaN;
    }
    this.isFilled[block] = true;
    this.measure(block);
  }

  private measure(block: i32): void {
    let lows = f32x4.splat(Infinity);
    let highs = f32x4.splat(-Infinity);
    for (let place = 0; place < BLOCK_NODES; place += 4) {
      // These keep their first operand where the second is NaN.
      const heights = v128.load(addressOf(this.heights, block * BLOCK_NODES + place));
      lows = f32x4.pmin(lows, heights);
      highs = f32x4.pmax(highs, heights);
    }
    lows = f32x4.pmin(lows, v128.shuffle<f32>(lows, lows, 2, 3, 0, 1));
    highs = f32x4.pmax(highs, v128.shuffle<f32>(highs, highs, 2, 3, 0, 1));
    this.lowest[block] = min(f32x4.extract_lane(lows, 0), f32x4.extract_lane(lows, 1));
    this.highest[block] = max(f32x4.extract_lane(highs, 0), f32x4.extract_lane(highs, 1));
  }
}

function between(address: usize, lows: v128, highs: v128): v128 {
  const heights = v128.load(address);
  return v128.and(f32x4.ge(heights, lows), f32x4.le(heights, highs));
}
