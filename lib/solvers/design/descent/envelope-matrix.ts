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
