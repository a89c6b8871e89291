import { grown } from '../../../queue/grow';

/** The rows of a sparse matrix, written one after another. A column may come more than once in a row. */
export class Rows {
  count = 0;
  size = 0;
  starts = new Int32Array(256);
  /** For each row, the sample that it belongs to. */
  samples = new Int32Array(256);
  columns = new Int32Array(2048);
  values = new Float64Array(2048);

  clear(): void {
    this.count = this.size = 0;
  }

  /** Begins a row and returns its index. */
  open(sample: number): number {
    if (this.count + 2 > this.starts.length) {
      this.starts = grown(this.starts, 4 * this.starts.length);
      this.samples = grown(this.samples, this.starts.length);
    }
    this.samples[this.count] = sample;
    this.starts[this.count] = this.starts[this.count + 1] = this.size;
    return this.count++;
  }

  /** Adds to the open row. */
  add(column: number, value: number): void {
    if (this.size === this.columns.length) {
      this.columns = grown(this.columns, 4 * this.size);
      this.values = grown(this.values, 4 * this.size);
    }
    this.columns[this.size] = column;
    this.values[this.size] = value;
    this.starts[this.count] = ++this.size;
  }
}
