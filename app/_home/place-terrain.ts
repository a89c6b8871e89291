import { buildFromTiles } from '@/lib/collab/tiles-api';
import type { Place } from '@/lib/scenario/records/import-settings';
import type { TerrainFiles } from './ImportDialog';

/** The terrain of a place as a file, so that it gets the preview and the choices of any other. */
export async function fetchPlace(place: Place, signal: AbortSignal): Promise<TerrainFiles> {
  const { terrain, missingTiles } = await buildFromTiles(place, signal);
  const name = `${degrees(place.latitude, 'N', 'S')}, ${degrees(place.longitude, 'E', 'W')}`;
  return {
    files: [new File([terrain], name)],
    note: missingTiles > 0 ? `Map tiles that are missing, and left as holes: ${missingTiles}.` : undefined,
  };
}

function degrees(value: number, positive: string, negative: string): string {
  return `${Number(Math.abs(value).toFixed(4))}° ${value < 0 ? negative : positive}`;
}
