import { UnitSystem, type Unit } from '../../scenario/units';
import type { Cell } from '../spreadsheet';
import { rounded } from './drawing';

/** Rounds in the system's unit, and gives that unit to a heading. */
export class Figures extends UnitSystem {
  of(value: number | undefined, unit: Unit | undefined, digits = 2): Cell {
    return value === undefined ? undefined : rounded(this.toShown(value, unit), digits);
  }

  headed(...columns: (string | [string, Unit])[]): string[] {
    return columns.map((column) =>
      typeof column === 'string' ? column : `${column[0]}, ${this.symbol(column[1])}`,
    );
  }
}
