import { z } from 'zod';
import type { Zone } from '../land';
import { numberSchema, type NumberSpec } from './number-spec';
import { buildingSetsSchema, type BuildingSet } from './records/building-set';
import { nameSchema } from './records/name';
import { SERVED_WITHIN } from './records/people';
import { MOST_NETWORKS, networkSchema, type NetworkContent } from './records/network';
import { photoSchema } from './records/photo';
import { referenceSchema, type Reference } from './records/reference';
import { routeSchema, type MethodSettings } from './records/route';
import { MOST_SITES, siteSchema, type Site } from './records/site';
import type { WaypointContent } from './records/waypoint';
import { zoneSchema } from './records/zone';

export const WATER_LEVEL: NumberSpec = {
  label: 'Water level',
  unit: 'm',
  min: -12_000,
  max: 30_000,
  help: 'All ground below it is water.',
};

export const waterLevelSchema = numberSchema(WATER_LEVEL);
export const servedWithinSchema = numberSchema(SERVED_WITHIN);

export const scenarioContentSchema = z.strictObject({
  name: nameSchema,
  waterLevel: waterLevelSchema.optional(),
  zones: z.array(zoneSchema).default([]),
  routes: z.array(routeSchema).default([]),
  references: z.array(referenceSchema).optional(),
  sites: z.array(siteSchema).max(MOST_SITES).optional(),
  buildings: buildingSetsSchema.optional(),
  servedWithin: servedWithinSchema.optional(),
  networks: z.array(networkSchema).max(MOST_NETWORKS).optional(),
  photo: photoSchema.optional(),
});

/** What a scenario says, apart from its terrain. A file and a shared document both come down to this. */
export type ScenarioContent = z.infer<typeof scenarioContentSchema>;

export type Identified<Content> = Content & { id: string };
export type Waypoint = Identified<WaypointContent>;
export type ScenarioZone = Identified<Zone>;
export type ScenarioSite = Identified<Site>;
export type ScenarioReference = Identified<Reference>;
export type ScenarioNetwork = Identified<NetworkContent>;

/** A route or a network, as far as its method and rules go. */
export type Ruled = Identified<MethodSettings>;

export type Route = Identified<{ name: string; waypoints: Waypoint[] }> & MethodSettings;
export type DesignRoute = Extract<Route, { design: object }>;
export type TraceRoute = Extract<Route, { trace: object }>;

/** The plain, validated reading of a shared document: all that React and the workers see of it. */
export interface Scenario extends ScenarioContent {
  /** The content hash of the stored terrain. */
  terrainId: string;
  zones: ScenarioZone[];
  routes: Route[];
  // These are absent where there are none.
  references?: ScenarioReference[];
  sites?: ScenarioSite[];
  buildings?: Identified<BuildingSet>[];
  networks?: ScenarioNetwork[];
}
