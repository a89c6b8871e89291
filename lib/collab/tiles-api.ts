import type { Place } from '../scenario/records/import-settings';
import { read, send, withJson } from './request';

export const MISSING_TILES_HEADER = 'Trasa-Missing-Tiles';

export async function hasTiles(): Promise<boolean> {
  return (await read<{ available: boolean }>('/api/tiles')).available;
}

/** The terrain comes in its stored form, and the server keeps nothing of it. */
export async function buildFromTiles(
  place: Place,
  signal: AbortSignal,
): Promise<{ terrain: Blob; missingTiles: number }> {
  const response = await send('/api/tiles', { ...withJson('POST', place), signal });
  return { terrain: await response.blob(), missingTiles: Number(response.headers.get(MISSING_TILES_HEADER)) };
}
