import type { Point } from '../../geometry/point';
import { depthOf, heightAt, widthOf, type Grid, type HeightField } from '../../terrain/height-field';
import type { GroundMask } from '../no-route';
import type { EffortCounter, Work } from './effort';
import type { Address, TraceKernel } from './kernel';
import type { Offset } from './neighbourhood';

/** In cells. Keeps the last node, or a tie, that rounding would lose. */
const ROUNDING = 1e-9;

export function latticeGrid(field: Grid, cellSize: number): Grid {
  return {
    columns: Math.floor(widthOf(field) / cellSize + ROUNDING) + 1,
    rows: Math.floor(depthOf(field) / cellSize + ROUNDING) + 1,
    spacing: cellSize,
    west: field.west,
    south: field.south,
  };
}

/**
 * The nodes of a trace. They are numbered row by row inside a margin of holes as wide as the longest
 * road move, so that a move is one addition and needs no test for the edge.
 */
export class Lattice implements Grid {
  readonly columns: number;
  readonly rows: number;
  readonly spacing: number;
  readonly west: number;
  readonly south: number;
  /** The difference between the numbers of a node and of the one north of it. */
  readonly stride: number;
  /** The length of an array that is indexed by node. */
  readonly size: number;
  /** Of the kernel's lattice, which holds the heights. */
  readonly address: Address;
  private view: Float64Array = new Float64Array();
  private readonly origin: number;
  /** Multiplying by it is several times as quick as dividing by the stride. */
  private readonly rowsPerNode: number;

  private constructor(
    grid: Grid,
    margin: number,
    private readonly kernel: TraceKernel,
  ) {
    this.columns = grid.columns;
    this.rows = grid.rows;
    this.spacing = grid.spacing;
    this.west = grid.west;
    this.south = grid.south;
    this.stride = grid.columns + margin;
    this.rowsPerNode = 1 / this.stride;
    this.origin = margin * this.stride + margin;
    this.size = grid.rows * this.stride + 2 * this.origin;
    this.address = kernel.exports.newLattice(
      this.columns,
      this.rows,
      this.stride,
      this.origin,
      this.size,
      this.spacing,
    );
  }

  static *over(
    field: HeightField,
    cellSize: number,
    margin: number,
    kernel: TraceKernel,
    effort: EffortCounter,
  ): Work<Lattice> {
    const lattice = new Lattice(latticeGrid(field, cellSize), margin, kernel);
    for (let row = 0; row < lattice.rows; row++) {
      lattice.sampleRow(field, row);
      effort.spent += 2 * lattice.columns;
      if (effort.isDue) yield* effort.pause();
    }
    return lattice;
  }

  /** NaN in a hole and in the margin. Ask again after any call to the kernel, whose memory may have moved. */
  get heights(): Float64Array {
    const { kernel } = this;
    if (this.view.length === 0)
      this.view = kernel.doublesAt(kernel.exports.heightsOf(this.address), this.size);
    return this.view;
  }

  nodeAt(column: number, row: number): number {
    return this.origin + row * this.stride + column;
  }

  columnOf(node: number): number {
    return node - this.origin - this.rowOf(node) * this.stride;
  }

  rowOf(node: number): number {
    return ((node - this.origin + 0.5) * this.rowsPerNode) | 0;
  }

  /** What a move adds to a node's number. */
  shiftOf({ dx, dy }: Offset): number {
    return dy * this.stride + dx;
  }

  offsetBetween(from: number, to: number): Offset {
    return { dx: this.columnOf(to) - this.columnOf(from), dy: this.rowOf(to) - this.rowOf(from) };
  }

  pointOf(node: number): Point {
    return {
      x: this.west + this.columnOf(node) * this.spacing,
      y: this.south + this.rowOf(node) * this.spacing,
    };
  }

  /** A tie goes east and north. */
  nearestNode({ x, y }: Point): number {
    const column = Math.round((x - this.west) / this.spacing + ROUNDING);
    const row = Math.round((y - this.south) / this.spacing + ROUNDING);
    return this.nodeAt(
      Math.max(0, Math.min(this.columns - 1, column)),
      Math.max(0, Math.min(this.rows - 1, row)),
    );
  }

  /** In plan, m. */
  distance(a: number, b: number): number {
    const dx = this.columnOf(a) - this.columnOf(b);
    const dy = this.rowOf(a) - this.rowOf(b);
    return Math.sqrt(dx * dx + dy * dy) * this.spacing;
  }

  private sampleRow(field: HeightField, row: number): void {
    const y = this.south + row * this.spacing;
    const first = this.nodeAt(0, row);
    const { heights, columns, west, spacing } = this;
    for (let column = 0; column < columns; column++) {
      heights[first + column] = heightAt(field, west + column * spacing, y);
    }
  }
}

const MAX_SIDE = 512;

export function emptyMask({ spacing, west, south }: Grid): GroundMask {
  return { columns: 2, rows: 2, spacing, west, south, cells: new Uint8Array(4) };
}

/** Draws a set of nodes. On a large lattice, each sample stands for the block of nodes nearest to it. */
export function groundMask(lattice: Lattice, has: (node: number) => boolean): GroundMask {
  const block = Math.max(1, Math.ceil((Math.max(lattice.columns, lattice.rows) - 1) / (MAX_SIDE - 1)));
  const columns = Math.round((lattice.columns - 1) / block) + 1;
  const rows = Math.round((lattice.rows - 1) / block) + 1;
  const cells = new Uint8Array(columns * rows);
  for (let row = 0; row < lattice.rows; row++) {
    const first = Math.round(row / block) * columns;
    for (let column = 0; column < lattice.columns; column++) {
      if (has(lattice.nodeAt(column, row))) cells[first + Math.round(column / block)] = 1;
    }
  }
  return { columns, rows, spacing: block * lattice.spacing, west: lattice.west, south: lattice.south, cells };
}
