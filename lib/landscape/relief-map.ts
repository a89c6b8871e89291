import { clamp } from '../geometry/clamp';
import { depthOf, heightAt, heightRange, widthOf, type HeightField } from '../terrain/height-field';

type Colour = readonly [red: number, green: number, blue: number];

/** From the lowest ground to the highest. Muted, so that routes and zones stand out. */
const TINTS: Colour[] = [
  [156, 184, 138],
  [178, 196, 146],
  [208, 207, 160],
  [208, 192, 156],
  [200, 188, 174],
  [240, 238, 235],
];
/** Terrain with less relief than this uses only the lower tints: a plain has no snow. */
const FULL_RELIEF = 900;
const ROCK: Colour = [176, 168, 158];
const WATER: Colour = [126, 176, 210];
const SHADOW: Colour = [52, 62, 84];
/** From the north-west, as on a map. */
const SUN = { x: -0.5, y: 0.5, z: Math.SQRT1_2 };

export interface ReliefMap {
  width: number;
  height: number;
  /** RGBA, row by row from the south. The outermost pixels' centres lie on the terrain's edges. */
  pixels: Uint8ClampedArray<ArrayBuffer>;
}

/** Paints the terrain from above, tinted by height and shaded by slope. Holes are transparent. */
export function paintRelief(field: HeightField, longestSide: number, waterLevel = -Infinity): ReliefMap {
  const scale = Math.min(1, longestSide / Math.max(field.columns, field.rows));
  const [width, height] = [field.columns, field.rows].map((samples) =>
    Math.max(2, Math.round(samples * scale)),
  );
  const [stepX, stepY] = [widthOf(field) / (width - 1), depthOf(field) / (height - 1)];
  const { min, max } = heightRange(field);
  const pixels = new Uint8ClampedArray(4 * width * height);

  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const x = field.west + column * stepX;
      const y = field.south + row * stepY;
      const z = heightAt(field, x, y);
      if (Number.isNaN(z)) continue;
      const eastward = slope(heightAt(field, x - stepX, y), z, heightAt(field, x + stepX, y), stepX);
      const northward = slope(heightAt(field, x, y - stepY), z, heightAt(field, x, y + stepY), stepY);
      const altitude = (z - min) / Math.max(max - min, FULL_RELIEF);
      const at = 4 * (row * width + column);
      pixels.set(z < waterLevel ? WATER : groundColour(altitude, eastward, northward), at);
      pixels[at + 3] = 255;
    }
  }
  return { width, height, pixels };
}

/** One-sided at an edge or a hole. */
function slope(before: number, here: number, after: number, step: number): number {
  return (after - before) / (2 * step) || (after - here) / step || (here - before) / step || 0;
}

function groundColour(altitude: number, eastward: number, northward: number): Colour {
  const position = altitude * (TINTS.length - 1);
  const band = clamp(Math.floor(position), 0, TINTS.length - 2);
  const steepness = Math.hypot(eastward, northward);
  const tint = mix(mix(TINTS[band], TINTS[band + 1], position - band), ROCK, (steepness - 0.5) * 1.2);
  const light = (SUN.z - SUN.x * eastward - SUN.y * northward) / Math.hypot(steepness, 1);
  return light < SUN.z
    ? mix(tint, SHADOW, (SUN.z - light) * 0.95)
    : mix(tint, [255, 252, 236], (light - SUN.z) * 1.2);
}

function mix(from: Colour, to: Colour, amount: number): Colour {
  const share = clamp(amount, 0, 1);
  return [
    from[0] + (to[0] - from[0]) * share,
    from[1] + (to[1] - from[1]) * share,
    from[2] + (to[2] - from[2]) * share,
  ];
}
