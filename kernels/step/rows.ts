import { doubles, grown, integers } from '../shared/arrays';
import { EnvelopeMatrix } from './envelope';

/** A sparse matrix, row after row. */
export class Rows {
  constructor(
    readonly count: i32,
    readonly starts: StaticArray<i32>,
    readonly columns: StaticArray<i32>,
    readonly values: StaticArray<f64>,
  ) {}

  transposed(columnCount: i32): Rows {
    const size = this.starts[this.count];
    const other = new Rows(columnCount, integers(columnCount + 2), integers(size), doubles(size));
    const next = other.starts;
    for (let at = 0; at < size; at++) next[this.columns[at] + 2]++;
    for (let column = 0; column < columnCount; column++) next[column + 2] += next[column + 1];
    for (let row = 0; row < this.count; row++) {
      for (let at = this.starts[row]; at < this.starts[row + 1]; at++) {
        const to = next[this.columns[at] + 1]++;
        other.columns[to] = row;
        other.values[to] = this.values[at];
      }
    }
    return other;
  }

  /** This matrix times another. Each row of the product is in order of column. */
  timesRows(other: Rows, columnCount: i32): Rows {
    const starts = integers(this.count + 1);
    let columns = integers(2 * this.starts[this.count] + columnCount);
    let values = doubles(columns.length);
    const sums = doubles(columnCount);
    const seenIn = integers(columnCount);
    for (let row = 0, end = 0; row < this.count; starts[++row] = end) {
      if (end + columnCount > columns.length) {
        columns = grown(columns, 2 * columns.length);
        values = grown(values, columns.length);
      }
      const start = end;
      for (let at = this.starts[row]; at < this.starts[row + 1]; at++) {
        const inner = this.columns[at];
        for (let each = other.starts[inner]; each < other.starts[inner + 1]; each++) {
          const column = other.columns[each];
          sums[column] += this.values[at] * other.values[each];
          if (seenIn[column] > row) continue;
          seenIn[column] = row + 1;
          let to = end++;
          for (; to > start && columns[to - 1] > column; to--) columns[to] = columns[to - 1];
          columns[to] = column;
        }
      }
      for (let at = start; at < end; at++) {
        values[at] = sums[columns[at]];
        sums[columns[at]] = 0;
      }
    }
    return new Rows(this.count, starts, columns, values);
  }

  /** Each row times the vector. */
  times(vector: StaticArray<f64>, products: StaticArray<f64>): void {
    const columns = this.columns;
    const values = this.values;
    for (let row = 0, at = 0; row < this.count; row++) {
      let sum = 0.0;
      for (const end = this.starts[row + 1]; at < end; at++) sum += values[at] * vector[columns[at]];
      products[row] = sum;
    }
  }

  /** Adds each row, times its weight, to the vector. */
  addTo(vector: StaticArray<f64>, weights: StaticArray<f64>): void {
    const columns = this.columns;
    const values = this.values;
    for (let row = 0, at = 0; row < this.count; row++) {
      const weight = weights[row];
      for (const end = this.starts[row + 1]; at < end; at++) vector[columns[at]] += weight * values[at];
    }
  }

  /** Adds each row's product with itself, times its weight, to the matrix. */
  addSquaresTo(matrix: EnvelopeMatrix, weights: StaticArray<f64>): void {
    const columns = this.columns;
    const values = this.values;
    const entries = matrix.entries;
    for (let row = 0; row < this.count; row++) {
      const start = this.starts[row];
      const end = this.starts[row + 1];
      for (let at = start; at < end; at++) {
        const offset = matrix.offsets[columns[at]];
        const weighted = weights[row] * values[at];
        for (let other = start; other <= at; other++)
          entries[offset + columns[other]] += weighted * values[other];
      }
    }
  }

  /** Moves each matrix row's first column left as far as these rows' squares need. */
  widen(firstColumns: StaticArray<i32>): void {
    const columns = this.columns;
    for (let row = 0; row < this.count; row++) {
      const start = this.starts[row];
      for (let at = start; at < this.starts[row + 1]; at++)
        firstColumns[columns[at]] = min(firstColumns[columns[at]], columns[start]);
    }
  }
}
