import { between } from '../../geometry/point';
import {
  buildingIndexOf,
  preferenceOf,
  TRACE_CLEARANCE,
  USUAL_DEMOLITION,
  type BuildingIndex,
  type Land,
  type Preference,
  type StretchKind,
} from '../../land';
import { SLACK } from './costs';
import type { EffortCounter, Work } from './effort';
import type { Lattice } from './lattice';
import type { TraceSettings } from './settings';

/** Metres. The preference is read at least this often along a move. */
const LONGEST_PART = 250;
const BUILDING_TEST_EFFORT = 150;

/** What a move pays for the buildings that it takes, and for being near people or far from them. */
export class PeopleTolls {
  /** Absent where there are none, or they are free to take. */
  readonly buildings?: BuildingIndex;
  private readonly demolition: number;
  private readonly preference?: Preference;
  /** The preference at each node. */
  private readonly rates: Float64Array;

  private constructor(
    land: Land,
    private readonly lattice: Lattice,
    settings: TraceSettings,
  ) {
    this.demolition = settings.demolition ?? USUAL_DEMOLITION.trace;
    this.buildings = land.buildings && this.demolition > 0 ? buildingIndexOf(land.buildings) : undefined;
    this.preference = preferenceOf(land, settings, 1);
    this.rates = new Float64Array(this.preference ? lattice.size : 0);
  }

  static *on(
    land: Land,
    lattice: Lattice,
    settings: TraceSettings,
    effort: EffortCounter,
  ): Work<PeopleTolls> {
    const tolls = new PeopleTolls(land, lattice, settings);
    const { preference, rates } = tolls;
    for (let row = 0; preference && row < lattice.rows; row++) {
      const y = lattice.south + row * lattice.spacing;
      for (let column = 0; column < lattice.columns; column++)
        rates[lattice.nodeAt(column, row)] = preference.at(lattice.west + column * lattice.spacing, y);
      effort.spent += 2 * lattice.columns;
      if (effort.isDue) yield* effort.pause();
    }
    return tolls;
  }

  get isFree(): boolean {
    return !this.buildings && !this.preference;
  }

  /** By the trapezoid rule. */
  preferenceAlong(a: number, b: number, run: number, kind: StretchKind): number {
    const { preference, rates, lattice } = this;
    if (!preference) return 0;
    if (kind === 'tunnel') return preference.remote * run;
    let sum = (rates[a] + rates[b]) / 2;
    if (run <= LONGEST_PART) return sum * run;
    const parts = Math.ceil(run / LONGEST_PART - SLACK);
    const [from, to] = [lattice.pointOf(Math.min(a, b)), lattice.pointOf(Math.max(a, b))];
    for (let part = 1; part < parts; part++) {
      const { x, y } = between(from, to, part / parts);
      sum += preference.at(x, y);
    }
    return (sum * run) / parts;
  }

  /** Of a road or a bridge. */
  demolitionAlong(a: number, b: number, effort: EffortCounter): number {
    const { buildings, lattice } = this;
    if (!buildings) return 0;
    effort.spent += BUILDING_TEST_EFFORT;
    const [from, to] = [lattice.pointOf(Math.min(a, b)), lattice.pointOf(Math.max(a, b))];
    return this.demolition * buildings.passages(from, to, TRACE_CLEARANCE);
  }
}
