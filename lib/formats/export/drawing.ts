import type { Point3 } from '../../geometry/point';
import {
  extentsOf,
  footprintOf,
  SIDE_KEYS,
  type Departure,
  type Road,
  type RoutePoint,
  type WrittenStandard,
} from '../../road';
import type { AppraisalReport } from '../../scenario/appraisal-report';
import type { DesignSettings } from '../../scenario/records/design-settings';
import type { SiteKind } from '../../scenario/records/site';
import type { ScenarioContent } from '../../scenario/scenario';
import { heightAt } from '../../terrain/height-field';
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
  design?: {
    road: Road;
    standard: WrittenStandard;
    currency: string;
    priceBook?: string;
    departures?: readonly Departure[];
  };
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
  /** What an estimate and a land take need. */
  scenario?: Pick<ScenarioContent, 'zones' | 'parcels' | 'priceBooks' | 'terrainError'>;
  appraisal?: AppraisalReport;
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
  write(
    drawing: Drawing,
    target: Target,
  ): string | Uint8Array<ArrayBuffer> | Promise<Uint8Array<ArrayBuffer>>;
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

export function drawnDesign(
  road: Road,
  { standard, currency, priceBook }: DesignSettings,
): NonNullable<DrawnRoute['design']> {
  return { road, standard, currency, priceBook };
}

/** On the ground. Only a road whose land has a price has one, so older scenarios' files stay as they were. */
export function footprintIn({ field }: Terrain, { design }: DrawnRoute): Point3[][] {
  if (design?.road.quantities.costs.land === undefined) return [];
  const { road, standard } = design;
  return footprintOf(road.stations, extentsOf(field, standard, road)).map((ring) =>
    ring.map(({ x, y }) => ({ x, y, z: heightAt(field, x, y) || 0 })),
  );
}
