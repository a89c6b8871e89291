import type { HeightField } from '../../terrain/height-field';
import { QUARTER_CELLS, quartersOf, type Address } from './chunk';

/** The natural ground under one quarter. Where it is all holes, `low` is above `high`. */
export interface ErrorBound {
  low: number;
  high: number;
  /** Metres by which the quarter's triangles may stray from it. */
  error: number;
}

/** Finer bounds are quick to work out again, and too many to keep. */
const FINEST_KEPT = 1;

/** Bounds each quarter's error by that of its own four quarters, plus its distance from them. */
export class ErrorBounds {
  private readonly kept = new Map<string, ErrorBound>();

  constructor(
    private readonly field: HeightField,
    private readonly filled: HeightField,
  ) {}

  read(quarter: Address): ErrorBound {
    if (quarter.level < 0) return this.readCells(quarter);
    if (quarter.level < FINEST_KEPT) return this.combine(quarter);
    const key = `${quarter.level} ${quarter.column} ${quarter.row}`;
    const bound = this.kept.get(key) ?? this.combine(quarter);
    this.kept.set(key, bound);
    return bound;
  }

  private combine(quarter: Address): ErrorBound {
    const finer = quartersOf(this.field, quarter).map((address) => this.read(address));
    return {
      low: Math.min(...finer.map(({ low }) => low)),
      high: Math.max(...finer.map(({ high }) => high)),
      error: Math.max(0, ...finer.map(({ error }) => error)) + this.gapToFiner(quarter),
    };
  }

  /** The furthest that a vertex of the next finer level lies from the edge or diagonal that it halves. */
  private gapToFiner({ level, column, row }: Address): number {
    const { columns, rows, heights } = this.filled;
    const half = 2 ** level;
    const span = 2 * half * QUARTER_CELLS;
    const [lastX, lastY] = [Math.min(columns - 1, (column + 1) * span), Math.min(rows - 1, (row + 1) * span)];
    let gap = 0;
    const compare = (at: number, from: number, to: number): void => {
      // A hole's NaN fails the comparison, so holes ask for no detail.
      const here = Math.abs(this.field.heights[at] - (heights[from] + heights[to]) / 2);
      if (here > gap) gap = here;
    };
    for (let y = row * span; y < lastY; y += 2 * half) {
      const south = y * columns;
      const middle = Math.min(lastY, y + half) * columns;
      const north = Math.min(lastY, y + 2 * half) * columns;
      for (let west = column * span; west < lastX; west += 2 * half) {
        const centre = Math.min(lastX, west + half);
        const east = Math.min(lastX, west + 2 * half);
        compare(middle + centre, south + west, north + east);
        compare(north + centre, north + west, north + east);
        compare(middle + east, south + east, north + east);
        if (y === row * span) compare(south + centre, south + west, south + east);
        if (west === column * span) compare(middle + west, south + west, north + west);
      }
    }
    return gap;
  }

  /** Within a cell the ground is bilinear, and two triangles miss only its twist. */
  private readCells({ level, column, row }: Address): ErrorBound {
    const { columns, rows, heights } = this.field;
    const stride = 2 ** (level + 1);
    const span = stride * QUARTER_CELLS;
    const [lastX, lastY] = [Math.min(columns - 1, (column + 1) * span), Math.min(rows - 1, (row + 1) * span)];
    let low = Infinity;
    let high = -Infinity;
    let twist = 0;
    for (let y = Math.floor(row * span); y < lastY; y++) {
      for (let x = Math.floor(column * span); x < lastX; x++) {
        const at = y * columns + x;
        const southWest = heights[at];
        const southEast = heights[at + 1];
        const northWest = heights[at + columns];
        const northEast = heights[at + columns + 1];
        const here = Math.abs(southWest + northEast - southEast - northWest);
        if (Number.isNaN(here)) continue;
        if (here > twist) twist = here;
        low = Math.min(low, southWest, southEast, northWest, northEast);
        high = Math.max(high, southWest, southEast, northWest, northEast);
      }
    }
    return { low, high, error: (twist / 4) * stride ** 2 };
  }
}
