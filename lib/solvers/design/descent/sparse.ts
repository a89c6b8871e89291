import { grown } from '../../../queue/grow';

/** The rows of a sparse matrix, written one after another. */
export class Rows {
  count = 0;
  private starts = new Int32Array(256);
  private columns = new Int32Array(2048);
  private values = new Float64Array(2048);

  /** Begins a row and returns its index. */
  open(): number {
    if (this.count + 2 > this.starts.length) this.starts = grown(this.starts, 2 * this.starts.length);
    this.starts[this.count + 1] = this.starts[this.count];
    return this.count++;
  }

  /** Adds to the open row, which stays in order of column. */
  add(column: number, value: number): void {
    const start = this.starts[this.count - 1];
    const end = this.starts[this.count];
    let at = end;
    while (at > start && this.columns[at - 1] > column) at--;
    if (at > start && this.columns[at - 1] === column) {
      this.values[at - 1] += value;
      return;
    }
    if (end === this.columns.length) {
      this.columns = grown(this.columns, 2 * end);
      this.values = grown(this.values, 2 * end);
    }
    const { columns, values } = this;
    for (let later = end; later > at; later--) {
      columns[later] = columns[later - 1];
      values[later] = values[later - 1];
    }
    columns[at] = column;
    values[at] = value;
    this.starts[this.count]++;
  }

  /** Each row times the vector. */
  times(vector: Float64Array, products: Float64Array): void {
    const { starts, columns, values } = this;
    for (let row = 0; row < this.count; row++) {
      let sum = 0;
      for (let at = starts[row]; at < starts[row + 1]; at++) sum += values[at] * vector[columns[at]];
      products[row] = sum;
    }
  }

  /** Adds each row, times its weight, to the vector. */
  addTo(vector: Float64Array, weights: ArrayLike<number>): void {
    const { starts, columns, values } = this;
    for (let row = 0; row < this.count; row++) {
      for (let at = starts[row]; at < starts[row + 1]; at++) vector[columns[at]] += weights[row] * values[at];
    }
  }

  /** Adds each row's product with itself, times its weight, to the matrix. */
  addSquaresTo({ entries, offsets }: EnvelopeMatrix, weights: ArrayLike<number>): void {
    const { starts, columns, values } = this;
    for (let row = 0; row < this.count; row++) {
      const start = starts[row];
      for (let at = start; at < starts[row + 1]; at++) {
        const offset = offsets[columns[at]];
        const weighted = weights[row] * values[at];
        for (let other = start; other <= at; other++)
          entries[offset + columns[other]] += weighted * values[other];
      }
    }
  }

  /** Moves each matrix row's first column left as far as these rows' squares need. */
  widen(firstColumns: Int32Array): void {
    const { starts, columns } = this;
    for (let row = 0; row < this.count; row++) {
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        firstColumns[columns[at]] = Math.min(firstColumns[columns[at]], columns[starts[row]]);
      }
    }
  }
}

/** A symmetric positive definite matrix that keeps each row from its first entry to the diagonal. */
export class EnvelopeMatrix {
  readonly entries: Float64Array;
  /** Entry (row, column) is at `offsets[row] + column`. */
  readonly offsets: Int32Array;

  constructor(private readonly firstColumns: Int32Array) {
    this.offsets = new Int32Array(firstColumns.length);
    let size = 0;
    firstColumns.forEach((first, row) => {
      this.offsets[row] = size - first;
      size += row - first + 1;
    });
    this.entries = new Float64Array(size);
  }

  /** Becomes its Cholesky factor, which fits the same envelope. The diagonal holds its reciprocals. */
  factor(): void {
    const { entries, offsets, firstColumns } = this;
    for (let row = 0; row < offsets.length; row++) {
      const first = firstColumns[row];
      const here = offsets[row];
      let diagonal = entries[here + row];
      for (let column = first; column < row; column++) {
        const there = offsets[column];
        let sum = entries[here + column];
        for (let k = Math.max(first, firstColumns[column]); k < column; k++)
          sum -= entries[here + k] * entries[there + k];
        sum *= entries[there + column];
        entries[here + column] = sum;
        diagonal -= sum * sum;
      }
      // Rounding can eat a pivot. That unknown then stays where it is.
      entries[here + row] = diagonal > 1e-13 * entries[here + row] ? 1 / Math.sqrt(diagonal) : 0;
    }
  }

  /** After `factor`: replaces a right-hand side with the solution. */
  solve(vector: Float64Array): void {
    const { entries, offsets, firstColumns } = this;
    for (let row = 0; row < offsets.length; row++) {
      const here = offsets[row];
      let sum = vector[row];
      for (let column = firstColumns[row]; column < row; column++)
        sum -= entries[here + column] * vector[column];
      vector[row] = sum * entries[here + row];
    }
    for (let row = offsets.length - 1; row >= 0; row--) {
      const here = offsets[row];
      const solved = (vector[row] *= entries[here + row]);
      for (let column = firstColumns[row]; column < row; column++)
        vector[column] -= entries[here + column] * solved;
    }
  }
}
