import { storedResultSchema, type StoredResult } from '../formats/stored/result';
import { storedVersionSchema, type StoredVersion } from '../formats/stored/version';
import type { Admission, Profile } from './protocol';
import { call, withJson } from './request';

export interface VersionSummary {
  id: string;
  name: string;
  isAutomatic: boolean;
  author: Profile;
  createdAt: string;
}

export interface WholeVersion extends VersionSummary {
  content: StoredVersion;
}

/** The newest first. */
export async function listVersions(id: string): Promise<VersionSummary[]> {
  return ((await (await call(`/${id}/versions`)).json()) as { versions: VersionSummary[] }).versions;
}

export async function saveVersion(id: string, name: string, signal?: AbortSignal): Promise<void> {
  await call(`/${id}/versions`, { ...withJson('POST', { name }), signal });
}

export async function nameVersion(id: string, versionId: string, name: string): Promise<void> {
  await call(pathOf(id, versionId), withJson('PATCH', { name }));
}

export async function fetchVersion(id: string, versionId: string): Promise<WholeVersion> {
  const version = (await (await call(pathOf(id, versionId))).json()) as VersionSummary & { content: unknown };
  return { ...version, content: storedVersionSchema.parse(version.content) };
}

export async function fetchVersionResult(
  id: string,
  versionId: string,
  inputHash: string,
): Promise<StoredResult | null> {
  const response = await call(`${pathOf(id, versionId)}/results/${inputHash}`);
  // A damaged one counts as none, so that the rest of the version can still be compared.
  return response.status === 204 ? null : (storedResultSchema.safeParse(await response.json()).data ?? null);
}

export async function restoreVersion(id: string, versionId: string, signal?: AbortSignal): Promise<void> {
  await call(`${pathOf(id, versionId)}/restore`, { ...withJson('POST', {}), signal });
}

export async function forkVersion(id: string, versionId: string, signal?: AbortSignal): Promise<Admission> {
  const response = await call(`${pathOf(id, versionId)}/fork`, { ...withJson('POST', {}), signal });
  return (await response.json()) as Admission;
}

export async function replaceTerrain(
  id: string,
  terrain: Uint8Array<ArrayBuffer>,
  signal: AbortSignal,
): Promise<void> {
  const body = new FormData();
  body.set('terrain', new Blob([terrain]));
  await call(`/${id}/terrain`, { method: 'PUT', body, signal });
}

function pathOf(id: string, versionId: string): string {
  return `/${id}/versions/${encodeURIComponent(versionId)}`;
}
