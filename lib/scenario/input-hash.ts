import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { perObject } from '../per-object';
import type { Footprint, PeopleRules } from '../land';
import { designWaypoints } from './design-problem';
import { footprintsOf, townsOf } from './inhabited';
import type { RouteContent } from './records/route';
import type { ScenarioContent } from './scenario';

// Stored results are found by these hashes, so what goes into them must stay the same from release to release.
// A new setting is left out while it is absent. `crypto.subtle` is no use here: plain http lacks it.

export const SHA256_HEX = /^[0-9a-f]{64}$/;

const BEFORE_TOWNS = '+';

/**
 * Covers what all routes of a scenario cross. Names and ids are left out: renaming moves no road.
 * Where there are towns, a second hash follows, which `landSeenBy` drops for a route that does not heed people.
 */
export function landHash(
  scenario: Pick<ScenarioContent, 'waterLevel' | 'zones' | 'sites' | 'buildings'> & { terrainId: string },
): string {
  const { terrainId, waterLevel, zones } = scenario;
  const shapes = zones.map(({ rule, width, price, headroom, geometry }) => ({
    rule,
    width,
    price,
    headroom,
    geometry,
  }));
  const [footprints, towns] = [footprintsOf(scenario), townsOf(scenario)];
  const buildings = footprints && footprintsHash(footprints);
  const crossed = hashOf({ terrainId, waterLevel, zones: shapes, buildings });
  return towns ? crossed + BEFORE_TOWNS + townsHash(towns) : crossed;
}

/** The part of a `landHash` that bears on a road with these rules. */
export function landSeenBy(land: string, { peopleWeight }: PeopleRules): string {
  return peopleWeight ? land : land.split(BEFORE_TOWNS)[0];
}

/** Covers everything that decides a route's result. */
export function inputHash(wholeLand: string, { waypoints, trace, design }: RouteContent): string {
  const land = landSeenBy(wholeLand, design ? design.prices : trace);
  if (!design) return hashOf({ land, waypoints: waypoints.map(({ x, y }) => ({ x, y })), trace });
  const { standard, prices, effort, alternatives, alignment } = design;
  // A locked line is not searched for, so how hard to search is no input of it.
  const line = alignment ? { alignment } : { effort, alternatives };
  return hashOf({ land, waypoints: designWaypoints(waypoints), design: { standard, prices, ...line } });
}

// These long lists would otherwise be hashed after every edit.
const footprintsHash = perObject(hashOfFootprints);
const townsHash = perObject<object, string>(hashOf);

function hashOfFootprints(footprints: readonly Footprint[]): string {
  const hash = sha256.create();
  for (const corners of footprints) {
    const centimetres = corners.map(({ x, y }) => `${Math.round(100 * x)} ${Math.round(100 * y)}`);
    hash.update(utf8ToBytes(`${centimetres.join()};`));
  }
  return bytesToHex(hash.digest());
}

export function hashOf(value: unknown): string {
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(value, withSortedKeys))));
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
