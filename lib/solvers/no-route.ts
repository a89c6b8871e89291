import { listInWords } from '../input-error';
import type { Land } from '../land';
import type { Grid, HeightField } from '../terrain/height-field';

/** A set of places, for drawing: 1 where the set has a node. At most 512 samples a side. */
export interface GroundMask extends Grid {
  cells: Uint8Array;
}

export interface NotFound {
  status: 'no-route';
  reason: string;
  /** The leg that failed runs from this waypoint to the next. */
  leg: number;
  /** The ground that could be reached on that leg, where a search of a lattice failed. */
  reached?: GroundMask;
}

/** A change with which a route was found. */
export interface RemedyOf<Settings> {
  /** Such as "possible at 7.5 %" or "possible with tunnels". */
  summary: string;
  change: Partial<Settings>;
  cost: number;
  length: number;
}

/**
 * Says what a route that was not found had to keep: "within the grade limit of 9 % and clear of the water".
 * The `limits` and `others` are those that may have stood in its way.
 */
export function rulesInWords(land: Land, limits: readonly string[], others: readonly string[] = []): string {
  const obstacles = obstaclesOn(land);
  const clauses = [
    ...(limits.length > 0 ? [`within ${listInWords(limits)}`] : []),
    ...others,
    ...(obstacles.length > 0 ? [`clear of ${listInWords(obstacles)}`] : []),
  ];
  return listInWords(clauses) || 'on the terrain';
}

/** The limits of a trace that may stand in its way. `maxTurn` is left out where turns are not to blame. */
export function traceLimits(field: HeightField, maxGrade: number, maxTurn = 180): string[] {
  return [
    ...(mayBeSteeper(field, maxGrade) ? [`the grade limit of ${maxGrade} %`] : []),
    ...(maxTurn < 180 ? [`the turn limit of ${maxTurn}°`] : []),
  ];
}

/** False only where no line on the ground is steeper than this many percent. */
export function mayBeSteeper({ columns, heights, spacing }: HeightField, grade: number): boolean {
  const limit = ((spacing * grade) / 100) ** 2;
  let [eastward, northward] = [0, 0];
  for (let at = 1; at < heights.length && eastward + northward <= limit; at++) {
    if (at % columns > 0) eastward = Math.max(eastward, (heights[at] - heights[at - 1]) ** 2 || 0);
    if (at >= columns) northward = Math.max(northward, (heights[at] - heights[at - columns]) ** 2 || 0);
  }
  return eastward + northward > limit;
}

function obstaclesOn({ field, zones, waterLevel }: Land): string[] {
  return [
    zones.some(({ rule }) => rule === 'avoid') && 'the zones to avoid',
    (waterLevel !== undefined || zones.some(({ rule }) => rule === 'water')) && 'the water',
    field.heights.includes(NaN) && 'the holes in the terrain',
  ].filter((name) => name !== false);
}
