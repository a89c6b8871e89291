import { z } from 'zod';
import { inputHash, landHash, SHA256_HEX } from '../../scenario/input-hash';
import { buildingSetSchema } from '../../scenario/records/building-set';
import { networkHash } from '../../scenario/network-problem';
import { writtenNetworkSchema } from '../../scenario/records/network';
import { referenceSchema } from '../../scenario/records/reference';
import { settleMethod, writtenRouteSchema } from '../../scenario/records/route';
import { siteSchema } from '../../scenario/records/site';
import { waypointSchema } from '../../scenario/records/waypoint';
import { zoneSchema } from '../../scenario/records/zone';
import { scenarioContentSchema, type Scenario } from '../../scenario/scenario';

const VERSION = 1;

const id = z.string();

/** A scenario as it once was, with the ids by which two versions are compared. */
export const storedVersionSchema = z.object({
  version: z.literal(VERSION),
  scenario: scenarioContentSchema.extend({
    terrainId: z.string(),
    zones: z.array(zoneSchema.safeExtend({ id })),
    references: z.array(referenceSchema.extend({ id })).optional(),
    sites: z.array(siteSchema.extend({ id })).optional(),
    buildings: z.array(buildingSetSchema.extend({ id })).optional(),
    networks: z.array(writtenNetworkSchema.extend({ id }).transform(settleMethod)).optional(),
    routes: z.array(
      writtenRouteSchema
        .extend({ id, waypoints: z.array(waypointSchema.extend({ id })) })
        .transform(settleMethod),
    ),
  }),
  /** By the id of a route or a network, the input hash under which its result is stored. */
  roads: z.record(id, z.string().regex(SHA256_HEX)),
});

export interface StoredVersion {
  version: typeof VERSION;
  scenario: Scenario;
  roads: Record<string, string>;
}

export function toStoredVersion(scenario: Scenario): StoredVersion {
  const land = landHash(scenario);
  const roads = Object.fromEntries([
    ...scenario.routes.map((route) => [route.id, inputHash(land, route)] as const),
    ...(scenario.networks ?? []).map(
      (network) => [network.id, networkHash(land, scenario, network)] as const,
    ),
  ]);
  return { version: VERSION, scenario, roads };
}
