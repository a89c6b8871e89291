// Stored results are found by these hashes, so what goes into them must stay the same from release to release.
// A new setting is left out while it is absent. `crypto.subtle` is no use here: plain http lacks it.
// Work is remembered by the identity of records and lists, which `readScenario` keeps while they are unchanged.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Footprint } from '../land';
import { perObject } from '../per-object';
import { memoizeLast } from './keep-unchanged';
import { footprintsOf, townsOf, trafficIn } from './land';
import { KINDS, listed, listIn } from './records';
import { objectiveBeyondWorks } from './records/design-settings';
import { HEAD } from './records/head';
import type { RecordKind, Values } from './records/kind';
import { networkInputs, type NetworkContent, type Places } from './records/network';
import { routeInputs, type MethodSettings, type RouteContent } from './records/route';
import type { ScenarioContent } from './scenario';
import { worksLandOf } from './works-land';

export const SHA256_HEX = /^[0-9a-f]{64}$/;

const BEFORE_TOWNS = '+';
const BEFORE_WORKS = '|';
const BEFORE_TRAFFIC = '>';
/** How many records lie between two saved states of the hash. */
const RECORDS_PER_CHUNK = 64;

/**
 * Covers what all routes of a scenario cross. Names and ids are left out: renaming moves no road.
 * Where there are towns, a second hash follows, which counts only for a road that heeds people. A third, of
 * the ground, the pits and the storm, counts only for a design. A fourth, of the traffic, counts only for a search
 * that minimises more than the works.
 */
export function landHash(scenario: ScenarioContent & { terrainId: string }): string {
  const [footprints, towns, use] = [footprintsOf(scenario), townsOf(scenario), trafficIn(scenario)];
  const { terrainId } = scenario;
  const values = {
    ...HEAD.inputs.land(scenario),
    terrainId,
    buildings: footprints && footprintsHash(footprints),
  };
  const members = [
    ...Object.entries(values).map(
      ([key, value]) => [key, value === undefined ? undefined : [jsonOf(value)]] as const,
    ),
    ...LAND_LISTS.map(([name, chunksOf]) => [name, chunksOf(listIn(scenario, name))] as const),
  ].sort(byKey);
  // Together, the chunks are the text that `hashOf` would make of one object with these members.
  const chunks = members.flatMap(([key, text]) => (text ? [',', `"${key}":`, ...text] : []));
  const crossed = hashOfChunks(['{', ...chunks.slice(1), '}']);
  const works = Object.entries(worksLandOf(scenario)).flatMap(([key, part]) =>
    part === undefined ? [] : key + (typeof part === 'string' ? hashOf(part) : partHash(part)),
  );
  return (
    crossed +
    (towns ? BEFORE_TOWNS + partHash(towns) : '') +
    (works.length > 0 ? BEFORE_WORKS + hashOf(works) : '') +
    (use.traffic ? BEFORE_TRAFFIC + partHash(use) : '')
  );
}

/** Covers everything that decides a route's result. */
export function inputHash(land: string, route: RouteContent): string {
  const { design } = route;
  const heedsTraffic = design && !design.alignment && objectiveBeyondWorks(design);
  return routeHasher(route)(
    landSeenBy(land, route) + (heedsTraffic ? (land.split(BEFORE_TRAFFIC)[1] ?? '') : ''),
  );
}

/** Covers everything that decides a network's result. */
export function networkHash(land: string, { sites, references }: Places, network: NetworkContent): string {
  return networkHasher(network)(landSeenBy(land, network), sites, references);
}

export function hashOf(value: unknown): string {
  return bytesToHex(sha256(utf8ToBytes(jsonOf(value))));
}

function landSeenBy(land: string, { design, trace }: MethodSettings): string {
  const [common, works] = land.split(BEFORE_TRAFFIC)[0].split(BEFORE_WORKS);
  const seen = (design ? design.prices : trace).peopleWeight ? common : common.split(BEFORE_TOWNS)[0];
  return design && works ? seen + BEFORE_WORKS + works : seen;
}

const routeHasher = perObject((route: RouteContent) =>
  memoizeLast((land: string) => hashOf({ land, ...routeInputs(route) })),
);

const networkHasher = perObject((network: NetworkContent) =>
  memoizeLast((land: string, sites: Places['sites'], references: Places['references']) =>
    hashOf({ land, ...networkInputs({ sites, references }, network) }),
  ),
);

const partHash = perObject<object, string>(hashOf);

const footprintsHash = perObject((footprints: readonly Footprint[]) => {
  const hash = sha256.create();
  for (const corners of footprints) {
    const centimetres = corners.map(({ x, y }) => `${Math.round(100 * x)} ${Math.round(100 * y)}`);
    hash.update(utf8ToBytes(`${centimetres.join()};`));
  }
  return bytesToHex(hash.digest());
});

const LAND_LISTS = KINDS.filter(([, { inputs }]) => inputs.land).map(
  ([name, kind]) => [name, listWriter(kind)] as const,
);

/** Gives the JSON of what a list adds to the land, in chunks. A chunk of unchanged records is not joined again. */
function listWriter(kind: RecordKind): (list: readonly Values[]) => string[] | undefined {
  const textOf = perObject((record: Values) => jsonOf(kind.inputs.land?.(record)) as string | undefined);
  const joiners: ((...texts: string[]) => string)[] = [];
  return perObject((list: readonly Values[]) => {
    const texts = list.map(textOf).filter((text) => text !== undefined);
    const chunks = Array.from({ length: Math.ceil(texts.length / RECORDS_PER_CHUNK) }, (_, index) => {
      joiners[index] ??= memoizeLast((...some: string[]) => (index > 0 ? ',' : '') + some.join());
      return joiners[index](...texts.slice(index * RECORDS_PER_CHUNK, (index + 1) * RECORDS_PER_CHUNK));
    });
    return listed(kind, texts) && ['[', ...chunks, ']'];
  });
}

/** The chunks of the last text, each with the state of the hash after it. */
const hashed: { chunk: string; state: ReturnType<typeof sha256.create> }[] = [];

/** SHA-256 runs from the start of a text to its end, so it resumes at the first chunk that differs. */
function hashOfChunks(chunks: readonly string[]): string {
  const first = hashed.findIndex(({ chunk }, index) => chunk !== chunks[index]);
  if (first >= 0) hashed.length = first;
  const resume = (): ReturnType<typeof sha256.create> => hashed.at(-1)?.state.clone() ?? sha256.create();
  for (const chunk of chunks.slice(hashed.length))
    hashed.push({ chunk, state: resume().update(utf8ToBytes(chunk)) });
  return bytesToHex(resume().digest());
}

function jsonOf(value: unknown): string {
  return JSON.stringify(value, (_key, inner: unknown) =>
    typeof inner !== 'object' || inner === null || Array.isArray(inner)
      ? inner
      : Object.fromEntries(Object.entries(inner).sort(byKey)),
  );
}

function byKey([a]: readonly [string, unknown], [b]: readonly [string, unknown]): number {
  return a < b ? -1 : 1;
}
