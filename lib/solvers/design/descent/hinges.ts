import { grown } from '../../../queue/grow';

type Columns = Pick<Hinges, 'row' | 'sign' | 'excess' | 'weight'>;

/** Costs of `weight · max(0, excess + sign · row · step)`, as columns. */
export class Hinges {
  count = 0;
  row = new Int32Array(256);
  sign = new Float64Array(256);
  excess = new Float64Array(256);
  weight = new Float64Array(256);

  add(row: number, sign: 1 | -1, excess: number, weight: number): void {
    if (this.count === this.row.length) {
      this.row = grown(this.row, 4 * this.count);
      for (const key of ['sign', 'excess', 'weight'] as const) this[key] = grown(this[key], 4 * this.count);
    }
    const at = this.count++;
    this.row[at] = row;
    this.sign[at] = sign;
    this.excess[at] = excess;
    this.weight[at] = weight;
  }

  /** An even number of them, as SIMD takes them. An odd one is split in two halves. */
  inPairs(): Columns {
    const last = this.count - 1;
    if (this.count % 2 === 1)
      this.add(this.row[last], this.sign[last] > 0 ? 1 : -1, this.excess[last], (this.weight[last] /= 2));
    const { row, sign, excess, weight, count } = this;
    return {
      row: row.subarray(0, count),
      sign: sign.subarray(0, count),
      excess: excess.subarray(0, count),
      weight: weight.subarray(0, count),
    };
  }
}
