import { z } from 'zod';
import { inputHash, landHash, networkHash, SHA256_HEX } from '../../scenario/input-hash';
import { scenarioSchema, type Scenario } from '../../scenario/scenario';
import { studySolves } from '../../scenario/study';

const VERSION = 1;

/** A scenario as it once was, with the ids by which two versions are compared. */
export const storedVersionSchema = z.object({
  version: z.literal(VERSION),
  scenario: scenarioSchema,
  /** By the id of a route or a network, the input hash under which its result is stored. A study's are by `id/number`. */
  roads: z.record(z.string(), z.string().regex(SHA256_HEX)),
});

export type StoredVersion = z.infer<typeof storedVersionSchema>;

export function toStoredVersion(scenario: Scenario): StoredVersion {
  const land = landHash(scenario);
  const roads = Object.fromEntries([
    ...scenario.routes.map((route) => [route.id, inputHash(land, route)] as const),
    ...scenario.routes.flatMap((route) =>
      studySolves(land, route).map((solve, index) => [`${route.id}/${index}`, solve.inputHash] as const),
    ),
    ...(scenario.networks ?? []).map(
      (network) => [network.id, networkHash(land, scenario, network)] as const,
    ),
  ]);
  return { version: VERSION, scenario, roads };
}
