import type { Limits } from '@/lib/landscape/ground/plan';
import type { Look } from '../look';

export type QualityLevel = Exclude<Look['quality'], 'auto'>;

/** The most chunks that are kept. They share one texture of this many rows. */
export const CHUNK_SLOTS = 1024;

interface GroundQuality extends Limits {
  /** The distances, in metres, over which painted crowns take over from the trees. */
  canopyFrom: [number, number];
  anisotropy: number;
}

export const GROUND_QUALITY: Record<QualityLevel, GroundQuality> = {
  low: { triangles: 60_000, pixels: 5, canopyFrom: [60, 400], anisotropy: 1 },
  medium: { triangles: 180_000, pixels: 2.5, canopyFrom: [150, 900], anisotropy: 1 },
  high: { triangles: 450_000, pixels: 1.2, canopyFrom: [250, 1500], anisotropy: 8 },
};
