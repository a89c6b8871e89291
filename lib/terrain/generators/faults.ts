import { clamp } from '../../geometry/clamp';
import { seededRandom } from '../../geometry/random';
import type { HeightField } from '../height-field';
import { scaledField, type CanvasSettings } from './canvas';

export interface FaultSettings extends CanvasSettings {
  faults: number;
  /** The width over which a fault rises, as a percentage of the side. */
  ramp: number;
}

/** Random lines, each of which lifts one side and drops the other along a sine. Later ones move less. */
export function generateFaults(settings: FaultSettings): HeightField {
  const { samples, faults } = settings;
  const random = seededRandom(settings.seed);
  const half = (settings.ramp / 200) * (samples - 1);
  const lines = Array.from({ length: faults }, (_, index) => {
    // Its normal points east, so that along a row the ramp has a beginning and an end.
    const angle = 0.999 * Math.PI * (random() - 0.5);
    const [east, north] = [Math.cos(angle), Math.sin(angle)];
    const offset = (random() * east + random() * north) * (samples - 1);
    return { east, north, offset, lift: (random() < 0.5 ? -1 : 1) * (1 - (0.8 * index) / faults) };
  });

  const heights = new Float32Array(samples * samples);
  const steps = new Float64Array(samples + 1);
  for (let row = 0; row < samples; row++) {
    // Only the ramps are worked out. What lies beyond each is added up as steps.
    steps.fill(0);
    for (const { east, north, offset, lift } of lines) {
      const columnAt = (away: number): number =>
        clamp(Math.ceil((away + offset - north * row) / east), 0, samples);
      const end = columnAt(half);
      for (let column = columnAt(-half); column < end; column++) {
        const away = column * east + row * north - offset;
        heights[row * samples + column] += lift * (1 + Math.sin((Math.PI / 2) * (away / half)));
      }
      steps[end] += 2 * lift;
    }
    for (let column = 0, level = 0; column < samples; column++)
      heights[row * samples + column] += level += steps[column];
  }
  return scaledField(settings, heights);
}
