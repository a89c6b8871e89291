import type { PeopleRules } from '../../land';

export const ALGORITHMS = ['astar', 'dijkstra', 'greedy'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export const NEIGHBOURHOODS = ['four', 'all', 'farthest', 'nearestUnique'] as const;
export type Neighbourhood = (typeof NEIGHBOURHOODS)[number];

/** The rules for tunnels, or for bridges. */
export interface SpanSettings {
  /** Plan length, m. */
  minLength: number;
  maxLength: number;
  /** Least ground above a tunnel, or air under a bridge, m. */
  clearance: number;
  /** Percent. */
  maxGrade: number;
  lengthWeight: number;
  slopeWeight: number;
  /** How many ends each node tries. Absent, it tries all of them and the route is exact. */
  samples?: number;
}

/** docs/reference/trace-model.md gives the model. No weight is negative but `peopleWeight`. */
export interface TraceSettings extends PeopleRules {
  algorithm: Algorithm;
  /** Metres between lattice nodes. Absent, it is chosen from the terrain and the distance. */
  cellSize?: number;
  neighbourhood: Neighbourhood;
  /** The longest move, in cells along either axis. */
  reach: number;
  /** Percent. */
  maxGrade: number;
  /** Degrees. */
  maxTurn: number;
  lengthWeight: number;
  slopeWeight: number;
  slopeExponent: number;
  turnWeight: number;
  turnExponent: number;
  tunnels?: SpanSettings;
  bridges?: SpanSettings;
}

export const DEFAULT_TRACE = {
  algorithm: 'astar',
  neighbourhood: 'nearestUnique',
  reach: 3,
  maxGrade: 10,
  maxTurn: 100,
  lengthWeight: 1,
  slopeWeight: 80,
  slopeExponent: 2,
  turnWeight: 10,
  turnExponent: 3,
} as const satisfies TraceSettings;

export const DEFAULT_SPANS = {
  tunnels: { minLength: 300, maxLength: 3000, clearance: 10, maxGrade: 5, lengthWeight: 3, slopeWeight: 200 },
  bridges: { minLength: 100, maxLength: 600, clearance: 5, maxGrade: 6, lengthWeight: 5, slopeWeight: 200 },
} as const satisfies Record<string, SpanSettings>;

/** Of a route's cost: the most that breaking its ties may add. It is the slack of every other comparison. */
const TIE_SHARE = 1e-9;
/** Far below any real cost, yet a number in single precision. It decides between routes that cost nothing. */
const LEAST_WEIGHT = 1e-24;

/**
 * Where length is free, a great many routes cost the same. These settings give a metre just enough weight that
 * the shortest of them wins, where a metre costs about `rate`. They are the same object if length has that already.
 */
export function withTieBreak(settings: TraceSettings, rate: number): TraceSettings {
  const least = Math.max(LEAST_WEIGHT, TIE_SHARE * rate);
  const { tunnels, bridges } = settings;
  if ([settings, tunnels, bridges].every((way) => !way || way.lengthWeight >= least)) return settings;
  const weighted = <Way extends { lengthWeight: number }>(way: Way): Way => ({
    ...way,
    lengthWeight: Math.max(least, way.lengthWeight),
  });
  return {
    ...weighted(settings),
    tunnels: tunnels && weighted(tunnels),
    bridges: bridges && weighted(bridges),
  };
}

/** A guess at the cost of a metre, for a search that has no first route to learn it from. */
export function usualRate({ lengthWeight, slopeWeight, slopeExponent, maxGrade }: TraceSettings): number {
  return lengthWeight + slopeWeight * Math.atan(maxGrade / 200) ** slopeExponent || 1;
}
