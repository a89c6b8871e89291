import { heightRange, type HeightField } from '../height-field';

/** What every generator is told. */
export interface CanvasSettings {
  seed: number;
  /** Side of the square, m. */
  size: number;
  /** Samples along a side. */
  samples: number;
  /** From the lowest ground to the highest, m. */
  relief: number;
}

/** Heights by `heightAt`, which is given each sample's place in the unit square. */
export function paint(samples: number, heightAt: (u: number, v: number) => number): Float32Array {
  const heights = new Float32Array(samples * samples);
  for (let row = 0; row < samples; row++) {
    for (let column = 0; column < samples; column++) {
      heights[row * samples + column] = heightAt(column / (samples - 1), row / (samples - 1));
    }
  }
  return heights;
}

/** Takes the heights over, and stretches them from 0 to the relief. */
export function scaledField({ size, samples, relief }: CanvasSettings, heights: Float32Array): HeightField {
  const { min, max } = heightRange({ heights });
  const scale = max > min ? relief / (max - min) : 0;
  for (let at = 0; at < heights.length; at++) heights[at] = (heights[at] - min) * scale;
  return { columns: samples, rows: samples, spacing: size / (samples - 1), west: 0, south: 0, heights };
}
