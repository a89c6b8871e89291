import { createNoise2D } from 'simplex-noise';
import { seededRandom } from '../../geometry/random';
import { heightRange, type HeightField } from '../height-field';

export interface SimplexSettings {
  seed: number;
  /** Side of the square, m. */
  size: number;
  /** Samples along a side. */
  samples: number;
  /** From the lowest ground to the highest, m. */
  relief: number;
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
  const heights = new Float32Array(samples * samples);
  for (let row = 0; row < samples; row++) {
    for (let column = 0; column < samples; column++) {
      const noise = noiseAt(column / (samples - 1), row / (samples - 1));
      heights[row * samples + column] = Math.max(0, noise + threshold) ** variation;
    }
  }
  const spacing = settings.size / (samples - 1);
  const field = { columns: samples, rows: samples, spacing, west: 0, south: 0, heights };
  const { min, max } = heightRange(field);
  const scale = max > min ? settings.relief / (max - min) : 0;
  for (let i = 0; i < heights.length; i++) heights[i] = (heights[i] - min) * scale;
  return field;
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
