import { grown } from '../../queue/grow';
import type { EnvelopeMatrix } from './envelope-matrix';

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
