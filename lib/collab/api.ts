import { storedResultSchema, type StoredResult } from '../formats/stored-result';
import type { ScenarioContent } from '../scenario/scenario';
import type { Admission, ScenarioSummary } from './protocol';

export async function listScenarios(): Promise<ScenarioSummary[]> {
  return ((await (await call('')).json()) as { scenarios: ScenarioSummary[] }).scenarios;
}

export async function createScenario(
  content: ScenarioContent,
  terrain: Uint8Array<ArrayBuffer>,
  signal: AbortSignal,
): Promise<Admission> {
  const body = new FormData();
  body.set('scenario', JSON.stringify(content));
  body.set('terrain', new Blob([terrain]));
  return (await (await call('', { method: 'POST', body, signal })).json()) as Admission;
}

export async function joinScenario(id: string, key: string): Promise<Admission> {
  const response = await call(`/${encodeURIComponent(id)}/join`, withJson('POST', { key }));
  return (await response.json()) as Admission;
}

export async function fetchTerrain(id: string, terrainId: string): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await (await call(`/${id}/terrains/${encodeURIComponent(terrainId)}`)).arrayBuffer());
}

/** Where a scenario's results are shared, by the hash of their inputs. */
export interface ResultShelf {
  find(inputHash: string): Promise<StoredResult | null>;
  add(inputHash: string, result: StoredResult): Promise<void>;
}

/** On a poor connection, solving is quicker than waiting longer than this. */
const LOOKUP_MS = 5000;

export function resultShelf(id: string): ResultShelf {
  return {
    async find(inputHash) {
      const response = await call(`/${id}/results/${inputHash}`, { signal: AbortSignal.timeout(LOOKUP_MS) });
      return response.status === 204 ? null : storedResultSchema.parse(await response.json());
    },
    async add(inputHash, result) {
      await call(`/${id}/results/${inputHash}`, withJson('PUT', result));
    },
  };
}

/** The key rides in the fragment, which browsers send to no server and put in no referrer. */
export function linkPath({ id, key }: Admission): string {
  return `/s/${id}#key=${key}`;
}

export function keyInLink(fragment: string): string {
  return /key=([\w-]+)/.exec(fragment)?.[1] ?? '';
}

function withJson(method: string, body: unknown): RequestInit {
  return { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
}

async function call(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(`/api/scenarios${path}`, init).catch((cause: unknown) => {
    throw new Error('The server cannot be reached. Check the connection, and try again.', { cause });
  });
  if (response.ok) return response;
  const { error } = (await response.json().catch(() => ({}))) as { error?: string };
  throw new Error(error ?? `The server answered ${response.status} ${response.statusText}.`);
}
