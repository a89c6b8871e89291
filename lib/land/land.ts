import type { Point } from '../geometry/point';
import type { HeightField } from '../terrain/height-field';
import type { ExistingRoad } from './existing-roads';
import type { Area, GeologyArea, Parcel, Pit } from './ground';
import type { Drainage, Streams } from './streams';
import type { Traffic } from './traffic';

/** [x, y] in metres, as GeoJSON writes it. */
export type Position = [number, number];

export type ZoneGeometry =
  /** Closed rings: the outline, then its holes. */
  { type: 'Polygon'; coordinates: Position[][] } | { type: 'LineString'; coordinates: Position[] };

export const STRETCH_KINDS = ['road', 'tunnel', 'bridge'] as const;
export type StretchKind = (typeof STRETCH_KINDS)[number];

/** `avoid` bars roads and bridges, `water` bars roads, and `cost` charges both. Tunnels pass beneath all. */
export const ZONE_RULES = ['avoid', 'water', 'cost'] as const;
export type ZoneRule = (typeof ZONE_RULES)[number];

export interface Zone {
  name: string;
  rule: ZoneRule;
  geometry: ZoneGeometry;
  /** Of a line, m. Its ends are round. */
  width?: number;
  /** Of a cost zone, for each plan metre inside. */
  price?: number;
  /** A design crosses on a bridge this high above the ground or water, m, or in a tunnel. Off where absent. */
  headroom?: number;
}

/** Whether a zone can be crossed only on a structure, if at all. */
export function barsRoads({ rule, headroom = 0 }: Zone): boolean {
  return rule !== 'cost' || headroom > 0;
}

/** For each plan metre inside. */
export function tollOf({ rule, price = 0 }: Zone): number {
  return rule === 'cost' ? price : 0;
}

/** A building's corners in plan, each once. */
export type Footprint = readonly Point[];

/** A town's people are shared among its homes by their `room`. */
export interface Home extends Point {
  room: number;
}

export interface Town extends Point {
  population: number;
  /** Absent where it has no buildings of its own. */
  homes?: readonly Home[];
}

/** Everything that a route has to cross. */
export interface Land {
  field: HeightField;
  /** Ground below this height is water. */
  waterLevel?: number;
  /** A design's bridges are at least this high above the water level, m. Off where absent. */
  waterHeadroom?: number;
  zones: readonly Zone[];
  // These are absent where there are none.
  buildings?: readonly Footprint[];
  towns?: readonly Town[];
  // These are too, and a trace ignores them.
  geology?: readonly GeologyArea[];
  /** A sentence on why the geology cannot be used. No road is designed while there is one. */
  geologyFault?: string;
  /** Those that have a price of their own. */
  parcels?: readonly Parcel[];
  forests?: readonly Area[];
  pits?: readonly Pit[];
  existing?: readonly ExistingRoad[];
  /** It steers only a design that minimises more than its works. */
  traffic?: Traffic;
  /** With the traffic: each price book's total over its works, by the book's id. */
  markups?: Readonly<Record<string, number>>;
  drainage?: Drainage;
  /** What `drainage` applies to. `drained` adds them. */
  streams?: Streams;
}
