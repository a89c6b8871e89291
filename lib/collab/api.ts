// The routes that the home page calls. Those of an open scenario are in scenario-api.ts.
import type { Bundle } from '../formats/bundle';
import type { ScenarioContent } from '../scenario/scenario';
import type { Membership, Profile, ProfileChange, ScenarioSummary } from './protocol';
import { read, send, withJson } from './request';

export async function listScenarios(): Promise<ScenarioSummary[]> {
  return (await read<{ scenarios: ScenarioSummary[] }>('/api/scenarios')).scenarios;
}

export async function listBin(): Promise<ScenarioSummary[]> {
  return (await read<{ scenarios: ScenarioSummary[] }>('/api/scenarios?in=bin')).scenarios;
}

export function createScenario(
  content: ScenarioContent,
  terrain: Uint8Array<ArrayBuffer>,
  signal: AbortSignal,
  { results, picture }: Partial<Pick<Bundle, 'results' | 'picture'>> = {},
): Promise<Membership> {
  const body = new FormData();
  body.set('scenario', JSON.stringify(content));
  body.set('terrain', new Blob([terrain]));
  if (results) body.set('results', new Blob([JSON.stringify(results)]));
  if (picture) body.set('picture', new Blob([picture]));
  return read('/api/scenarios', { method: 'POST', body, signal });
}

export async function leaveScenario(id: string): Promise<void> {
  await send(`/api/scenarios/${id}/membership`, { method: 'DELETE' });
}

export async function setScenarioName(id: string, name: string): Promise<void> {
  await send(`/api/scenarios/${id}`, withJson('PATCH', { name }));
}

export function duplicateScenario(id: string): Promise<Membership> {
  return read(`/api/scenarios/${id}/duplicate`, { method: 'POST' });
}

export async function setBinned(id: string, isBinned: boolean): Promise<void> {
  await send(`/api/scenarios/${id}/bin`, { method: isBinned ? 'PUT' : 'DELETE' });
}

export async function deleteScenario(id: string): Promise<void> {
  await send(`/api/scenarios/${id}`, { method: 'DELETE' });
}

/** The time makes each picture's address a new one, so that browsers can keep it. */
export function thumbnailPath(id: string, madeAt: string): string {
  return `/api/scenarios/${id}/thumbnail?at=${Date.parse(madeAt)}`;
}

/** A browser is somebody only from its first write on, so ask after joining a scenario. */
export function fetchProfile(): Promise<Profile> {
  return read('/api/me');
}

export function changeProfile(change: ProfileChange): Promise<Profile> {
  return read('/api/me', withJson('PATCH', change));
}

/** Resolves to the new link's key. The link before it stops working. */
export async function renewRecoveryLink(): Promise<string> {
  return (await read<{ key: string }>('/api/me/recovery', { method: 'POST' })).key;
}

export async function revokeRecoveryLink(): Promise<void> {
  await send('/api/me/recovery', { method: 'DELETE' });
}

export function recoverIdentity(key: string): Promise<Profile> {
  return read('/api/me/recover', withJson('POST', { key }));
}

export function isServerUp(signal: AbortSignal): Promise<boolean> {
  return send('/api/health', { signal }).then(
    () => true,
    () => false,
  );
}
