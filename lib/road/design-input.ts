import type { Prices, Weights } from '../cost';
import { fromBearing } from '../geometry/angle';
import type { Point } from '../geometry/point';
import type { Corridor, Land } from '../land';
import { heightAt } from '../terrain/height-field';
import type { Alignment } from './alignment/alignment';
import type { Standard } from './standard';

/** Metres. */
export const MAX_ROAD_LENGTH = 200_000;
export const SHORTEST_ROAD = 2;
export const DEFAULT_TOLERANCE = 25;
/** A road this near to a via point is on it. */
const LEAST_TOLERANCE = 1;

export const LEG_STRUCTURES = ['tunnel', 'bridge', 'noTunnel', 'none'] as const;
export type LegStructure = (typeof LEG_STRUCTURES)[number];

/** What the road must do between a waypoint and the next. */
export interface LegRules {
  structure?: LegStructure;
  /** Metres from each of the two waypoints within which the road need not be that tunnel or bridge. */
  approach?: number;
  corridor?: Corridor;
  /** The road's own line here, which no search moves. */
  kept?: Alignment;
  /** The whole road that it was a part of. The search starts from that too, so keeping a part loses nothing. */
  keptFrom?: Alignment;
}

export interface DesignWaypoint extends Point {
  /** Of the leg that begins here. */
  leg?: LegRules;
  /** Of a via point: how near the road must pass, m. */
  tolerance?: number;
  /** Of an end: the bearing of travel from start to goal, in degrees clockwise from north, as files have it. */
  heading?: number;
  /** Of an end: the road's height, m. The ground's where absent. */
  level?: number;
  /** Of an end: percent, positive where the road climbs from start to goal. */
  grade?: number;
}

/** What a road must do, and where. */
export interface DesignInput {
  land: Land;
  /** The start, any via points, and the goal. */
  waypoints: readonly DesignWaypoint[];
  standard: Standard;
  prices: Prices;
  weights?: Weights;
}

/** Metres within which a road passes a via point. */
export function toleranceOf({ tolerance = DEFAULT_TOLERANCE }: DesignWaypoint): number {
  return Math.max(LEAST_TOLERANCE, tolerance);
}

/** An end of the road in the solver's own units. */
export interface End extends Point {
  z: number;
  /** Radians anticlockwise from east. */
  heading?: number;
  /** Rise over run. */
  slope?: number;
}

export function endsOf({ land, waypoints }: DesignInput): [start: End, goal: End] {
  const endAt = ({ x, y, level, heading, grade }: DesignWaypoint): End => ({
    x,
    y,
    z: level ?? heightAt(land.field, x, y),
    heading: heading === undefined ? undefined : fromBearing(heading),
    slope: grade === undefined ? undefined : grade / 100,
  });
  return [endAt(waypoints[0]), endAt(waypoints[waypoints.length - 1])];
}
