import { filled } from './memory';
import { lengthOf, wholePart } from './numbers';

/** The host's lattice: nodes are numbered row by row inside a margin of holes, so that a move is one addition. */
export class Lattice {
  /** NaN in a hole and in the margin. The host samples them. */
  readonly heights: StaticArray<f64>;
  /** Multiplying by it is several times as quick as dividing by the stride. */
  private readonly rowsPerNode: f64;

  constructor(
    readonly columns: i32,
    readonly rows: i32,
    readonly stride: i32,
    /** The number of the south-west node. */
    readonly origin: i32,
    readonly size: i32,
    readonly spacing: f64,
  ) {
    this.heights = filled<f64>(size, NaN);
    this.rowsPerNode = 1 / f64(stride);
  }

  @inline nodeAt(column: i32, row: i32): i32 {
    return this.origin + row * this.stride + column;
  }

  @inline rowOf(node: i32): i32 {
    return wholePart((f64(node - this.origin) + 0.5) * this.rowsPerNode);
  }

  @inline columnOf(node: i32): i32 {
    return node - this.origin - this.rowOf(node) * this.stride;
  }
}

/** The least that the way from a node to one target could cost. */
export class StraightLine {
  readonly column: i32;
  readonly row: i32;

  constructor(
    private readonly lattice: Lattice,
    target: i32,
    /** Of a plan metre. */
    private readonly rate: f64,
  ) {
    this.column = lattice.columnOf(target);
    this.row = lattice.rowOf(target);
  }

  @inline costFrom(node: i32): f64 {
    const lattice = this.lattice;
    const row = lattice.rowOf(node);
    const column = node - lattice.nodeAt(0, row);
    return this.rate * (lengthOf(column - this.column, row - this.row) * lattice.spacing);
  }
}
