import type { Limits } from '@/lib/landscape/ground/plan';
import type { Look } from '../look';

export type QualityLevel = Exclude<Look['quality'], 'auto'>;

/** The most chunks that are kept. They share one texture of this many rows. */
export const CHUNK_SLOTS = 1024;

/** `canopyFrom` gives the distances, in metres, over which painted crowns take over from the trees. */
export const GROUND_QUALITY: Record<QualityLevel, Limits & { canopyFrom: [number, number] }> = {
  low: { triangles: 60_000, pixels: 5, canopyFrom: [60, 400] },
  medium: { triangles: 180_000, pixels: 2.5, canopyFrom: [150, 900] },
  high: { triangles: 450_000, pixels: 1.2, canopyFrom: [250, 1500] },
};
