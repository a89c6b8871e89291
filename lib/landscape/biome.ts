import { createNoise2D } from 'simplex-noise';
import { clamp } from '../geometry/clamp';
import { seededRandom } from '../geometry/random';
import type { HeightRange } from '../terrain/height-field';

/** Heights, in metres, at which the cover changes. */
export interface Climate {
  /** Of the water. Far below any ground where there is none. */
  shoreLine: number;
  /** Broadleaf trees give way to conifers around it. */
  coniferLine: number;
  treeLine: number;
  snowLine: number;
}

/** Each is in 0..1, and they sum to one. */
export type BiomeWeights = Record<'sand' | 'grass' | 'forest' | 'rock' | 'snow', number>;

/** The flanks of the trapezoids: each rises from 0 at its first number to 1 at its second. */
export const FLANKS = {
  /** Metres above the shore line. */
  inland: [1.5, 5],
  /** Metres above the tree line. */
  treeless: [-140, 40],
  /** Metres above the snow line. */
  barren: [-300, 0],
  snowy: [-70, 70],
  /** Rise over run. */
  cliff: [0.8, 1.15],
  shedsSnow: [0.85, 1.3],
  /** (moisture × cos slope)², the density of trees. */
  wooded: [0.2, 0.32],
} as const;

/** Terrain with less relief than this is the foot of a mountain that is not there: hills have no snow. */
const FULL_RELIEF = 1650;
const NO_SHORE = -1e6;
/** Wavelength in metres, and amplitude. */
const MOISTURE_OCTAVES = [
  [2300, 0.3],
  [640, 0.2],
  [170, 0.09],
];
const noise = createNoise2D(seededRandom(1));

export function climateOf({ min, max }: HeightRange, waterLevel = NO_SHORE): Climate {
  const foot = Math.max(min, waterLevel);
  const relief = Math.max(max - foot, FULL_RELIEF);
  return {
    shoreLine: waterLevel,
    coniferLine: foot + 0.25 * relief,
    treeLine: foot + 0.6 * relief,
    snowLine: foot + 0.86 * relief,
  };
}

/** In 0..1, at a point in the ground's own metres. */
export function moistureAt(x: number, y: number): number {
  let moisture = 0.58;
  for (const [wavelength, amplitude] of MOISTURE_OCTAVES)
    moisture += amplitude * noise(x / wavelength, y / wavelength);
  return clamp(moisture, 0, 1);
}

/** `slope` is rise over run. Each cover takes its share of what those before it left, so the sum is one. */
export function biomeWeights(
  climate: Climate,
  height: number,
  slope: number,
  moisture: number,
): BiomeWeights {
  const snow = rise(FLANKS.snowy, height - climate.snowLine) * (1 - rise(FLANKS.shedsSnow, slope));
  const rock =
    (1 - snow) * Math.max(rise(FLANKS.cliff, slope), rise(FLANKS.barren, height - climate.snowLine));
  const soil = 1 - snow - rock;
  const sand = soil * (1 - rise(FLANKS.inland, height - climate.shoreLine));
  const forest =
    (soil - sand) *
    rise(FLANKS.wooded, moisture ** 2 / (1 + slope ** 2)) *
    (1 - rise(FLANKS.treeless, height - climate.treeLine));
  return { sand, grass: soil - sand - forest, forest, rock, snow };
}

function rise([from, to]: readonly [number, number], value: number): number {
  return clamp((value - from) / (to - from), 0, 1);
}
