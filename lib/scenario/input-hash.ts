import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { designWaypoints } from './design-problem';
import type { RouteContent } from './records/route';
import type { ScenarioContent } from './scenario';

// Stored results are found by these hashes, so what goes into them must stay the same from release to release.
// A new setting is left out while it is absent. `crypto.subtle` is no use here: plain http lacks it.

export const SHA256_HEX = /^[0-9a-f]{64}$/;

/** Covers what all routes of a scenario cross. Names and ids are left out: renaming moves no road. */
export function landHash({
  terrainId,
  waterLevel,
  zones,
}: Pick<ScenarioContent, 'waterLevel' | 'zones'> & { terrainId: string }): string {
  const shapes = zones.map(({ rule, width, price, headroom, geometry }) => ({
    rule,
    width,
    price,
    headroom,
    geometry,
  }));
  return hashOf({ terrainId, waterLevel, zones: shapes });
}

/** Covers everything that decides a route's result. */
export function inputHash(land: string, { waypoints, trace, design }: RouteContent): string {
  if (!design) return hashOf({ land, waypoints: waypoints.map(({ x, y }) => ({ x, y })), trace });
  const { standard, prices, effort, alternatives, alignment } = design;
  // A locked line is not searched for, so how hard to search is no input of it.
  const line = alignment ? { alignment } : { effort, alternatives };
  return hashOf({ land, waypoints: designWaypoints(waypoints), design: { standard, prices, ...line } });
}

function hashOf(value: unknown): string {
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(value, withSortedKeys))));
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
