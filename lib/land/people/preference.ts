import { GroundProbe } from '../../terrain/ground-probe';
import type { HeightField } from '../../terrain/height-field';
import type { Land } from '../land';
import { blurred, densityOf, MARGIN, populationMapOf, type PopulationMap } from './population-map';

/** How a route of either method treats people and their buildings. docs/reference/people-model.md gives the model. */
export interface PeopleRules {
  /** Above 0 the route is drawn toward people, and below 0 it is kept away. */
  peopleWeight?: number;
  /** For each building that is taken. */
  demolition?: number;
}

/** By method, where the rules name none. Each is what a few hundred metres of road cost. */
export const USUAL_DEMOLITION = { trace: 500, design: 250_000 };

/** Metres. A trace has no width, and takes the buildings that are this near its centreline. */
export const TRACE_CLEARANCE = 3;

/** People to a square kilometre, in the neighbourhood of a place whose nearness is one half. */
const HALF_NEAR = 250;

const nearnessMaps = new WeakMap<PopulationMap, HeightField>();

/** Undefined where the rules have no weight, or the land no people. `metre` is what a plain metre costs. */
export function preferenceOf(
  land: Land,
  { peopleWeight }: PeopleRules,
  metre: number,
): Preference | undefined {
  if (!peopleWeight) return undefined;
  const map = populationMapOf(land);
  return map && new Preference(nearnessOf(map), peopleWeight * metre);
}

/**
 * What a plan metre costs on top, to draw a road toward people or to keep it away. It is never negative:
 * a road that is drawn toward them pays for being far from them.
 */
export class Preference {
  /** Far from everybody, and so in a tunnel too. */
  readonly remote: number;
  private readonly nearness: GroundProbe;

  constructor(
    nearness: HeightField,
    private readonly pull: number,
  ) {
    this.nearness = new GroundProbe(nearness);
    this.remote = Math.max(0, pull);
  }

  /** On a road or a bridge. */
  at(x: number, y: number): number {
    return this.remote - this.pull * this.nearness.read(x, y, 0);
  }

  /** How fast the last reading grows to the east, and to the north. */
  get eastward(): number {
    return -this.pull * this.nearness.eastward;
  }

  get northward(): number {
    return -this.pull * this.nearness.northward;
  }
}

/** From 0, with nobody about, towards 1 in a city. */
function nearnessOf(map: PopulationMap): HeightField {
  const known = nearnessMaps.get(map);
  if (known) return known;
  const { people, ...grid } = map;
  const heights = blurred(grid, people, MARGIN).map((count) => {
    const density = densityOf(count, grid);
    return density / (density + HALF_NEAR);
  });
  const nearness = { ...grid, heights };
  nearnessMaps.set(map, nearness);
  return nearness;
}
