import { createNoise2D } from 'simplex-noise';
import { seededRandom } from '../../geometry/random';
import type { HeightField } from '../height-field';
import { paint, scaledField, type CanvasSettings } from './canvas';

export interface SimplexSettings extends CanvasSettings {
  /** Waves of the first octave across the terrain. */
  baseFrequency: number;
  /** Each octave's frequency over the one before. */
  frequencyFactor: number;
  /** Each octave's amplitude over the one before. */
  roughness: number;
  octaves: number;
  /** Added to the noise, which lies in [-1, 1]. What stays below zero is a plain. */
  threshold: number;
  /** The power that the sum is raised to. Above 1, valleys widen and peaks sharpen. */
  variation: number;
}

/** Octaves of simplex noise, shaped as (noise + threshold) ^ variation and scaled to the relief. */
export function generateSimplex(settings: SimplexSettings): HeightField {
  const { samples, threshold, variation } = settings;
  const noiseAt = octaveNoise(settings);
  return scaledField(
    settings,
    paint(samples, (u, v) => Math.max(0, noiseAt(u, v) + threshold) ** variation),
  );
}

/** Noise in [-1, 1] over the unit square. */
function octaveNoise(settings: SimplexSettings): (u: number, v: number) => number {
  const random = seededRandom(settings.seed);
  const octaves = Array.from({ length: settings.octaves }, (_, index) => ({
    noise: createNoise2D(random),
    frequency: settings.baseFrequency * settings.frequencyFactor ** index,
    amplitude: settings.roughness ** index,
    // Simplex noise is zero at its origin, which would otherwise pin one corner for every seed.
    shift: 256 * random(),
  }));
  const total = octaves.reduce((sum, { amplitude }) => sum + amplitude, 0);
  return (u, v) => {
    let sum = 0;
    for (const { noise, frequency, amplitude, shift } of octaves) {
      sum += amplitude * noise(u * frequency + shift, v * frequency - shift);
    }
    return sum / total;
  };
}
