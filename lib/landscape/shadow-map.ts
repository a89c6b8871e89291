import type { Point3 } from '../geometry/point';
import { depthOf, heightRange, widthOf, type Grid, type HeightField } from '../terrain/height-field';
import type { ShapedGround } from '../road';

/** Heights, not shades, so that a tree or a bridge can rise out of a shadow. */
export interface ShadowMap extends Grid {
  /**
   * Four numbers for each sample, in metres: the tops of the full and of the partial shadow above the ground
   * (negative where the ground is lit), the ground above `datum`, and one that is unused.
   */
  samples: Float32Array<ArrayBuffer>;
  /** Midway up the terrain, which keeps the numbers small enough for half floats. */
  datum: number;
}

/** Radians. It is wider than the real sun's, which softens the grid's steps. */
const SUN_RADIUS = 0.025;
const STEEPEST_SUN = 1.4;

/** The ground with its cuttings, at no more than `side` samples each way. A hole casts no shadow. */
export function shadowCasters(ground: ShapedGround, side: number): HeightField {
  const { field } = ground;
  const spacing = Math.max(field.spacing, Math.max(widthOf(field), depthOf(field)) / (side - 1));
  const count = (length: number): number => Math.max(2, Math.floor(length / spacing + 1e-6) + 1);
  const { west, south } = field;
  const grid = { west, south, spacing, columns: count(widthOf(field)), rows: count(depthOf(field)) };
  const casters = { ...grid, heights: ground.sample(grid).heights };
  const { min } = heightRange(casters);
  const floor = Number.isFinite(min) ? min : 0;
  return { ...grid, heights: casters.heights.map((height) => (Number.isNaN(height) ? floor : height)) };
}

/** `sun` is the unit vector towards the light, and `casters` has no holes. */
export function castShadows(casters: HeightField, sun: Point3): ShadowMap {
  const { heights, ...grid } = casters;
  const { min, max } = heightRange(casters);
  const datum = (min + max) / 2;
  const elevation = Math.min(STEEPEST_SUN, Math.asin(sun.z));
  const bearing = Math.atan2(sun.y, sun.x);
  const full = sweep(casters, bearing, elevation + SUN_RADIUS);
  const partial = sweep(casters, bearing, Math.max(0, elevation - SUN_RADIUS));
  const samples = new Float32Array(4 * heights.length);
  for (let at = 0; at < heights.length; at++) {
    samples[4 * at] = full[at] - heights[at];
    samples[4 * at + 1] = partial[at] - heights[at];
    samples[4 * at + 2] = heights[at] - datum;
  }
  return { ...grid, samples, datum };
}

/** The top of the shadow at each sample. Each line of the grid takes it from the line nearer the sun. */
function sweep(
  { heights, columns, rows, spacing }: HeightField,
  bearing: number,
  elevation: number,
): Float32Array {
  const eastward = { count: columns, stride: 1, toSun: Math.cos(bearing) };
  const northward = { count: rows, stride: columns, toSun: Math.sin(bearing) };
  const [along, across] =
    Math.abs(eastward.toSun) > Math.abs(northward.toSun) ? [eastward, northward] : [northward, eastward];
  const sunward = Math.sign(along.toSun);
  const sideways = Math.sign(across.toSun);
  const drift = Math.abs(across.toSun / along.toSun);
  const drop = (Math.tan(elevation) * spacing) / Math.abs(along.toSun);

  const tops = new Float32Array(heights.length);
  for (let step = 0; step < along.count; step++) {
    const line = sunward > 0 ? along.count - 1 - step : step;
    for (let place = 0; place < across.count; place++) {
      const at = line * along.stride + place * across.stride;
      const isAtRim = step === 0 || place + sideways < 0 || place + sideways >= across.count;
      if (isAtRim) {
        tops[at] = heights[at] - drop;
        continue;
      }
      const ahead = at + sunward * along.stride;
      const aslant = ahead + sideways * across.stride;
      tops[at] =
        (1 - drift) * Math.max(tops[ahead], heights[ahead]) +
        drift * Math.max(tops[aslant], heights[aslant]) -
        drop;
    }
  }
  return tops;
}
