import type { Bundle } from '../formats/bundle';
import { storedResultSchema, type StoredResult } from '../formats/stored/result';
import type { ScenarioContent } from '../scenario/scenario';
import { getOrRecall, recallOrGet } from './offline/kept-calls';
import { keepAnswer } from './offline/kept-scenarios';
import type { Admission, LinkRole, Profile, ProfileChange, ScenarioSummary, Sharing } from './protocol';
import { call, send, withJson } from './request';

export { linkPath } from './link';

export async function listScenarios(): Promise<ScenarioSummary[]> {
  return ((await (await call('')).json()) as { scenarios: ScenarioSummary[] }).scenarios;
}

export async function listBin(): Promise<ScenarioSummary[]> {
  return ((await (await call('?in=bin')).json()) as { scenarios: ScenarioSummary[] }).scenarios;
}

export async function createScenario(
  content: ScenarioContent,
  terrain: Uint8Array<ArrayBuffer>,
  signal: AbortSignal,
  { results, picture }: Partial<Pick<Bundle, 'results' | 'picture'>> = {},
): Promise<Admission> {
  const body = new FormData();
  body.set('scenario', JSON.stringify(content));
  body.set('terrain', new Blob([terrain]));
  if (results) body.set('results', new Blob([JSON.stringify(results)]));
  if (picture) body.set('picture', new Blob([picture]));
  return (await (await call('', { method: 'POST', body, signal })).json()) as Admission;
}

export async function joinScenario(id: string, key: string): Promise<Admission> {
  const response = await call(`/${encodeURIComponent(id)}/join`, withJson('POST', { key }));
  return (await response.json()) as Admission;
}

export async function leaveScenario(id: string): Promise<void> {
  await call(`/${id}/membership`, { method: 'DELETE' });
}

export async function setScenarioName(id: string, name: string): Promise<void> {
  await call(`/${id}`, withJson('PATCH', { name }));
}

export async function duplicateScenario(id: string): Promise<Admission> {
  return (await (await call(`/${id}/duplicate`, { method: 'POST' })).json()) as Admission;
}

export async function setBinned(id: string, isBinned: boolean): Promise<void> {
  await call(`/${id}/bin`, { method: isBinned ? 'PUT' : 'DELETE' });
}

export async function deleteScenario(id: string): Promise<void> {
  await call(`/${id}`, { method: 'DELETE' });
}

export async function putThumbnail(id: string, jpeg: Blob): Promise<void> {
  await call(`/${id}/thumbnail`, { method: 'PUT', body: jpeg });
}

/** The time makes each picture's address a new one, so that browsers can keep it. */
export function thumbnailPath(id: string, madeAt: string): string {
  return `/api/scenarios/${id}/thumbnail?at=${Date.parse(madeAt)}`;
}

export async function fetchSharing(id: string): Promise<Sharing> {
  return (await (await call(`/${id}/links`)).json()) as Sharing;
}

export async function renewLink(id: string, role: LinkRole): Promise<Sharing> {
  return (await (await call(`/${id}/links/${role}`, { method: 'POST' })).json()) as Sharing;
}

export async function revokeLink(id: string, role: LinkRole): Promise<Sharing> {
  return (await (await call(`/${id}/links/${role}`, { method: 'DELETE' })).json()) as Sharing;
}

/** A browser is somebody only from its first write on, so ask after joining a scenario. */
export async function fetchProfile(): Promise<Profile> {
  return (await (await send('/api/me')).json()) as Profile;
}

export async function changeProfile(change: ProfileChange): Promise<Profile> {
  return (await (await send('/api/me', withJson('PATCH', change))).json()) as Profile;
}

/** Resolves to the new link's key. The link before it stops working. */
export async function renewRecoveryLink(): Promise<string> {
  return ((await (await send('/api/me/recovery', { method: 'POST' })).json()) as { key: string }).key;
}

export async function revokeRecoveryLink(): Promise<void> {
  await send('/api/me/recovery', { method: 'DELETE' });
}

export async function recoverIdentity(key: string): Promise<Profile> {
  return (await (await send('/api/me/recover', withJson('POST', { key }))).json()) as Profile;
}

export async function fetchTerrain(id: string, terrainId: string): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(
    await (await recallOrGet(id, `terrains/${encodeURIComponent(terrainId)}`)).arrayBuffer(),
  );
}

/** Resolves to its id, by which the scenario's photo can name it. */
export async function addPicture(id: string, picture: Blob, signal: AbortSignal): Promise<string> {
  const response = await call(`/${id}/pictures`, { method: 'POST', body: picture, signal });
  return ((await response.json()) as { pictureId: string }).pictureId;
}

export async function fetchPicture(id: string, pictureId: string): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await (await recallOrGet(id, `pictures/${pictureId}`)).arrayBuffer());
}

/** Where a scenario's results are shared, by the hash of their inputs. */
export interface ResultStore {
  find(inputHash: string): Promise<StoredResult | null>;
  add(inputHash: string, result: StoredResult): Promise<void>;
}

export type ResultShelf = ResultStore;

/** On a poor connection, solving is quicker than waiting longer than this. */
const LOOKUP_MS = 5000;

export function resultShelf(id: string): ResultShelf {
  return {
    async find(inputHash) {
      const response = await getOrRecall(id, `results/${inputHash}`, {
        signal: AbortSignal.timeout(LOOKUP_MS),
      });
      return response.status === 204 ? null : storedResultSchema.parse(await response.json());
    },
    async add(inputHash, result) {
      const request = withJson('PUT', result);
      void keepAnswer(id, `results/${inputHash}`, new Response(request.body));
      await call(`/${id}/results/${inputHash}`, request);
    },
  };
}
