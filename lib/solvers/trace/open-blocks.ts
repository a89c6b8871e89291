import type { Lattice } from './lattice';

export const SIDE_BITS = 3;
/** Nodes along the side of a block. */
export const BLOCK_SIDE = 1 << SIDE_BITS;
export const BLOCK_NODES = BLOCK_SIDE ** 2;

/**
 * The nodes that a search has not yet settled, in square blocks, each in order of height. A span can only
 * improve such a node, and only one near its own height, so this lists the few ends that are worth a look.
 */
export class OpenBlocks {
  readonly columns: number;
  readonly rows: number;
  /** How many nodes each block still holds, or -1 before it is first needed. */
  private readonly counts: Int8Array;
  /** BLOCK_NODES entries for each block. A place is row * BLOCK_SIDE + column, within the block. */
  readonly places: Uint8Array;
  readonly heights: Float64Array;

  constructor(private readonly lattice: Lattice) {
    this.columns = Math.ceil(lattice.columns / BLOCK_SIDE);
    this.rows = Math.ceil(lattice.rows / BLOCK_SIDE);
    this.counts = new Int8Array(this.columns * this.rows).fill(-1);
    this.places = new Uint8Array(this.counts.length * BLOCK_NODES);
    this.heights = new Float64Array(this.places.length);
  }

  countIn(block: number): number {
    if (this.counts[block] < 0) this.fill(block);
    return this.counts[block];
  }

  /** Returns the node's block. */
  remove(node: number): number {
    const { places, heights } = this;
    const column = this.lattice.columnOf(node);
    const row = this.lattice.rowOf(node);
    const block = (row >> SIDE_BITS) * this.columns + (column >> SIDE_BITS);
    const place = (row % BLOCK_SIDE) * BLOCK_SIDE + (column % BLOCK_SIDE);
    const last = block * BLOCK_NODES + this.countIn(block) - 1;
    let at = block * BLOCK_NODES;
    while (at <= last && places[at] !== place) at++;
    if (at > last) return block;
    for (; at < last; at++) {
      places[at] = places[at + 1];
      heights[at] = heights[at + 1];
    }
    this.counts[block]--;
    return block;
  }

  private fill(block: number): void {
    const { lattice, places, heights } = this;
    const west = (block % this.columns) * BLOCK_SIDE;
    const south = Math.floor(block / this.columns) * BLOCK_SIDE;
    const first = block * BLOCK_NODES;
    let count = 0;
    for (let place = 0; place < BLOCK_NODES; place++) {
      const column = west + (place % BLOCK_SIDE);
      const row = south + (place >> SIDE_BITS);
      if (column >= lattice.columns || row >= lattice.rows) continue;
      const height = lattice.heights[lattice.nodeAt(column, row)];
      if (Number.isNaN(height)) continue;
      let at = first + count++;
      for (; at > first && heights[at - 1] > height; at--) {
        places[at] = places[at - 1];
        heights[at] = heights[at - 1];
      }
      places[at] = place;
      heights[at] = height;
    }
    this.counts[block] = count;
  }
}
