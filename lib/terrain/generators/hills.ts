import { seededRandom } from '../../geometry/random';
import type { HeightField } from '../height-field';
import { scaledField, type CanvasSettings } from './canvas';

export interface HillSettings extends CanvasSettings {
  hills: number;
  /** Of the largest hill, as a percentage of the side. */
  radius: number;
}

/** Cosine bumps, most of them small, each as high as it is wide. */
export function generateHills(settings: HillSettings): HeightField {
  const { samples } = settings;
  const random = seededRandom(settings.seed);
  const last = samples - 1;
  const heights = new Float32Array(samples * samples);
  for (let hill = 0; hill < settings.hills; hill++) {
    const [x, y] = [random(), random()].map((share) => (1.2 * share - 0.1) * last);
    const radius = (settings.radius / 100) * last * (0.15 + 0.85 * random() ** 2);
    for (let row = Math.max(0, Math.ceil(y - radius)); row <= Math.min(last, y + radius); row++) {
      for (let column = Math.max(0, Math.ceil(x - radius)); column <= Math.min(last, x + radius); column++) {
        const out = Math.sqrt((column - x) ** 2 + (row - y) ** 2) / radius;
        if (out < 1) heights[row * samples + column] += radius * (1 + Math.cos(Math.PI * out));
      }
    }
  }
  return scaledField(settings, heights);
}
