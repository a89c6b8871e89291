import { costModelOf } from '../../../cost';
import type { Point } from '../../../geometry/point';
import { strataAt, type Strata } from '../../../land';
import type { DesignInput } from '../../../road';
import { PriceTable } from './price-table';

/** The ground under each part of a lattice's moves: the table of its strata, and the price of its land. */
export class MoveGrounds {
  /** For each part, what a m² costs more than the route's own `land`. Absent where there are no parcels or forests. */
  readonly dearerLand?: Float32Array;
  private readonly tables: PriceTable[] = [];
  private readonly numbers = new Map<Strata | undefined, number>();
  /** For each part, its place in `tables`. Absent where there is no geology. */
  private readonly tableNumbers?: Uint16Array;

  /** `leeway` is as a `PriceTable` takes it. */
  constructor(
    private readonly input: DesignInput,
    private readonly leeway: number,
    parts: number,
  ) {
    if (input.land.geology) this.tableNumbers = new Uint16Array(parts);
    else this.numberOf(undefined);
    if (input.land.parcels ?? input.land.forests) this.dearerLand = new Float32Array(parts);
  }

  sample(part: number, middle: Point): void {
    const { input, tableNumbers, dearerLand } = this;
    if (tableNumbers) tableNumbers[part] = this.numberOf(strataAt(input.land, middle));
    if (dearerLand) dearerLand[part] = costModelOf(input).footprintAt(middle) - (input.prices.land ?? 0);
  }

  tableOf(part: number): PriceTable {
    return this.tables[this.tableNumbers ? this.tableNumbers[part] : 0];
  }

  private numberOf(strata: Strata | undefined): number {
    const number =
      this.numbers.get(strata) ?? this.tables.push(new PriceTable(this.input, this.leeway, strata)) - 1;
    this.numbers.set(strata, number);
    return number;
  }
}
