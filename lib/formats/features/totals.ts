/** What a spreadsheet calls the row under its columns. */
const SUM_LABEL = /^\s*((grand |sub-?)?totals?|sum|average)\s*:?\s*$/i;
/** A share. A printed sum or mean is rounded. */
const ROUNDING = 1e-6;

interface Tally {
  count: number;
  sums: [x: number, y: number];
}

/** Tells a row that adds up those above it from a point whose name or condition happens to be "Total" or "Average". */
export class Totals {
  private readonly whole: Tally = { count: 0, sums: [0, 0] };
  private part: Tally = { count: 0, sums: [0, 0] };

  /** Call this for each row in turn. `coordinates` are those of its geometry, where it has one. */
  isSum(cells: readonly string[], coordinates: unknown, isLast: boolean): boolean {
    const isLabelled = cells.some((cell) => SUM_LABEL.test(cell));
    if (!coordinates) return isLabelled;
    const point = (coordinates as unknown[]).filter((value) => typeof value === 'number');
    const addsUp = ({ count, sums }: Tally): boolean =>
      count > 1 &&
      [1, count].some((divisor) =>
        sums.every((sum, axis) => Math.abs(sum / divisor - point[axis]) <= ROUNDING * Math.abs(point[axis])),
      );
    if (isLabelled && (addsUp(this.whole) || addsUp(this.part) || (isLast && SUM_LABEL.test(cells[0])))) {
      this.part = { count: 0, sums: [0, 0] };
      return true;
    }
    for (const tally of [this.whole, this.part]) {
      tally.count++;
      tally.sums = [tally.sums[0] + point[0], tally.sums[1] + point[1]];
    }
    return false;
  }
}
