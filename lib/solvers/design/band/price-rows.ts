import type { Strata } from '../../../land';
import { priceTableOf, PriceTable } from '../tables/price-table';
import type { StageParameters } from '../objective/stage';
import type { Band } from './band';
import { PARTS } from './band';

/** As in kernels/band. */
const PHASES = 4;
/** In units, for a part. Three of either still fit the kernel's integers. */
const DEAREST = 7000;
const BARRED = 9000;
/** Metres of depth or height beyond which a structure's price is taken to stay the same. */
const LEAST_REACH = 60;
/** Metres of a usual structure, over which the price of its ends is spread. */
const USUAL_STRUCTURE = 150;

/** The row in which nothing may be built. */
export const NO_ROW = 0;

type Way = 'open' | 'road' | 'bridge' | 'tunnel';

/** What a part of a move costs by its depth, as the band's kernel reads it. Each row is made when it is first asked for. */
export class PriceRows {
  readonly rowLength: number;
  private readonly rows: Int16Array[];
  private readonly slopeRows = [0];
  private readonly numbers = new Map<Strata | undefined, Record<Way, number[]>>();

  /** `unit` is the money that the kernel counts as 1. */
  constructor(
    private readonly stage: StageParameters,
    private readonly band: Band,
    private readonly unit: number,
  ) {
    const { maxCut, maxFill } = stage.input.standard;
    const reach = Math.min(400, Math.ceil(Math.max(LEAST_REACH, maxCut, maxFill) / band.level));
    this.rowLength = 2 * (reach + band.size.levels);
    this.rows = [new Int16Array(PHASES * this.rowLength).fill(BARRED)];
  }

  /** `slopeRow` is as a `PriceTable` takes it. */
  rowOf(way: Way, strata: Strata | undefined, slopeRow = 0): number {
    let numbers = this.numbers.get(strata);
    if (!numbers) this.numbers.set(strata, (numbers = { open: [], road: [], bridge: [], tunnel: [] }));
    return (numbers[way][slopeRow] ??= this.add(way, strata, slopeRow));
  }

  slopeRowOf(row: number): number {
    return this.slopeRows[row];
  }

  /** For a part, given the price of a metre. */
  unitsOf(price: number): number {
    return price === Infinity
      ? BARRED
      : Math.min(DEAREST, Math.round((price * this.band.step) / PARTS / this.unit));
  }

  table(): Int16Array {
    const table = new Int16Array(this.rows.length * this.rows[0].length);
    this.rows.forEach((row, index) => table.set(row, index * row.length));
    return table;
  }

  private add(way: Way, strata: Strata | undefined, slopeRow: number): number {
    const { rowLength, band, stage } = this;
    const table = priceTableOf(stage.input, strata);
    const row = new Int16Array(PHASES * rowLength);
    for (let phase = 0; phase < PHASES; phase++) {
      for (let level = 0; level < rowLength; level++) {
        const depth = (rowLength / 2 - level - phase / PHASES) * band.level;
        row[phase * rowLength + level] = this.unitsOf(this.priceAt(table, way, slopeRow, depth));
      }
    }
    this.slopeRows.push(slopeRow);
    return this.rows.push(row) - 1;
  }

  private priceAt(table: PriceTable, way: Way, slopeRow: number, depth: number): number {
    const { costs, limits, input } = this.stage;
    const { maxCut, maxFill } = input.standard;
    const margin = limits.spare + limits.unseen;
    if (way === 'tunnel')
      return (
        table.underground(depth) + (costs.preference()?.remote ?? 0) + costs.ends.tunnel / USUAL_STRUCTURE
      );
    const bridge =
      depth > 0 || way === 'road' ? Infinity : table.bridge(depth) + costs.ends.bridge / USUAL_STRUCTURE;
    const isRoad =
      way !== 'bridge' &&
      depth <= Math.max(0.5, maxCut - margin) &&
      -depth <= Math.max(0.5, maxFill - margin);
    return Math.min(bridge, isRoad ? table.onGround(depth, slopeRow) : Infinity);
  }
}
