import type { Point3 } from '../../geometry/point';
import { SIDE_KEYS, type Departure, type Road, type RoutePoint, type WrittenStandard } from '../../road';
import type { SiteKind } from '../../scenario/records/site';
import type { Terrain } from '../../terrain/terrain';
import type { Target } from './target';

/** A route, or a branch of a network. */
export interface DrawnRoute {
  name: string;
  /** The name of a branch's network. */
  network?: string;
  cost: number;
  /** A design's stations, or a trace's nodes. */
  points: readonly RoutePoint[];
  design?: { road: Road; standard: WrittenStandard; currency: string; departures?: readonly Departure[] };
}

export interface DrawnSite extends Point3 {
  name: string;
  kind: SiteKind;
  population?: number;
}

/** What is exported: the routes that have a road, the branches and the sites, on their terrain. */
export interface Drawing {
  name: string;
  terrain: Terrain;
  routes: readonly DrawnRoute[];
  sites?: readonly DrawnSite[];
}

export interface ExportFormat {
  label: string;
  extension: string;
  mediaType: string;
  /** Its system where none is chosen: the terrain's own, that of the terrain's file, or longitude and latitude. */
  usual: 'terrain' | 'source' | 'wgs84';
  /** The systems that it can hold, where those are not all. */
  only?: 'projected' | 'wgs84';
  /** The units that its standard allows, where those are not all. */
  units?: 'metres' | 'metres or feet';
  /** Throws where it cannot be written in that system and unit. */
  check?(target: Target): void;
  write(drawing: Drawing, target: Target): string | Uint8Array<ArrayBuffer>;
}

export function rounded(value: number, digits: number): number {
  return Number(value.toFixed(digits));
}

/** Whether it is more than a flat formation. Only then does a file gain columns and layers, so older scenarios' stay as they were. */
export function hasFullSection({ design }: DrawnRoute): boolean {
  if (!design) return false;
  const { lanes, ditchDepth, benchHeight } = design.standard;
  return (
    (lanes ?? ditchDepth ?? benchHeight) !== undefined ||
    SIDE_KEYS.some((key) => key in design.road.stations[0])
  );
}
