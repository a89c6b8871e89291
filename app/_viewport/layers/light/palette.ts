import { MathUtils, Vector3, type Vector3Tuple } from 'three';

export const PALETTE_PARTS = ['sun', 'glow', 'zenith', 'horizon', 'ambient', 'cloud'] as const;
type PalettePart = (typeof PALETTE_PARTS)[number];

/** Degrees. With the sun lower than this, a full moon opposite it casts the shadows. */
export const MOONRISE = -2;

/** Linear light by the sun's elevation in degrees, as an eye that has adapted to it would see it. */
const PALETTES: (Record<PalettePart, Vector3Tuple> & { elevation: number })[] = [
  {
    elevation: -14,
    sun: [0.36, 0.45, 0.68],
    glow: [0, 0, 0],
    zenith: [0.004, 0.008, 0.026],
    horizon: [0.022, 0.036, 0.075],
    ambient: [0.13, 0.18, 0.36],
    cloud: [0.035, 0.048, 0.085],
  },
  {
    elevation: -7,
    sun: [0.08, 0.11, 0.2],
    glow: [0.3, 0.1, 0.04],
    zenith: [0.012, 0.026, 0.09],
    horizon: [0.07, 0.085, 0.18],
    ambient: [0.22, 0.27, 0.5],
    cloud: [0.09, 0.08, 0.14],
  },
  {
    elevation: MOONRISE,
    sun: [0, 0, 0],
    glow: [1.3, 0.36, 0.06],
    zenith: [0.04, 0.08, 0.24],
    horizon: [0.26, 0.22, 0.33],
    ambient: [0.5, 0.48, 0.7],
    cloud: [0.7, 0.26, 0.22],
  },
  {
    elevation: 2,
    sun: [2.8, 1.05, 0.35],
    glow: [1.9, 0.65, 0.1],
    zenith: [0.07, 0.15, 0.4],
    horizon: [0.5, 0.41, 0.45],
    ambient: [0.62, 0.6, 0.82],
    cloud: [1.5, 0.72, 0.42],
  },
  {
    elevation: 10,
    sun: [3.3, 2.2, 1.15],
    glow: [1.2, 0.66, 0.2],
    zenith: [0.08, 0.21, 0.58],
    horizon: [0.6, 0.65, 0.78],
    ambient: [0.56, 0.66, 0.92],
    cloud: [1.8, 1.4, 1.05],
  },
  {
    elevation: 28,
    sun: [2.4, 2.1, 1.65],
    glow: [0.55, 0.45, 0.28],
    zenith: [0.08, 0.24, 0.72],
    horizon: [0.6, 0.77, 1.03],
    ambient: [0.56, 0.69, 0.95],
    cloud: [1.9, 1.85, 1.8],
  },
  {
    elevation: 65,
    sun: [1.75, 1.65, 1.45],
    glow: [0.35, 0.33, 0.28],
    zenith: [0.08, 0.25, 0.76],
    horizon: [0.6, 0.79, 1.06],
    ambient: [0.48, 0.6, 0.82],
    cloud: [2, 2, 2],
  },
];

export function blendAt(elevation: number, part: PalettePart): Vector3 {
  const next = PALETTES.findIndex((palette) => palette.elevation > elevation);
  const index = next < 0 ? PALETTES.length - 1 : Math.max(1, next);
  const [low, high] = [PALETTES[index - 1], PALETTES[index]];
  const share = MathUtils.clamp(MathUtils.inverseLerp(low.elevation, high.elevation, elevation), 0, 1);
  return new Vector3(...low[part]).lerp(new Vector3(...high[part]), share);
}
