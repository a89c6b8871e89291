import type { HeightField } from '../height-field';
import { scaledField } from './canvas';
import { generateDiamondSquare, type DiamondSquareSettings } from './diamond-square';
import { generateFaults, type FaultSettings } from './faults';
import { generateHills, type HillSettings } from './hills';
import { generateSimplex, type SimplexSettings } from './simplex';

/** Each gives the share of its height that the land keeps, at a place in the unit square. */
const FORMS = {
  open: (): number => 1,
  ridge: (u: number, v: number): number =>
    0.05 + Math.exp(-(((u - 0.5 - 0.06 * Math.sin(5 * v)) / 0.15) ** 2)),
  coast: (u: number, v: number): number => Math.max(0.02, 1.25 * u + 0.08 * Math.sin(7 * v) - 0.2),
};

export type GeneratorSettings = (
  | ({ generator: 'simplex' } & SimplexSettings)
  | ({ generator: 'diamond-square' } & DiamondSquareSettings)
  | ({ generator: 'faults' } & FaultSettings)
  | ({ generator: 'hills' } & HillSettings)
) & {
  form?: keyof typeof FORMS;
  /** Metres. */
  blur?: number;
};

export function generateTerrain(settings: GeneratorSettings): HeightField {
  const { samples, relief, form = 'open', blur: radius = 0 } = settings;
  const field = generate(settings);
  if (form === 'open' && radius === 0) return field;
  // The land is lifted first, so that the form shows in its valleys too.
  const lift = form === 'open' ? 0 : relief / 3;
  field.heights.forEach((height, at) => {
    field.heights[at] =
      (height + lift) * FORMS[form]((at % samples) / (samples - 1), Math.floor(at / samples) / (samples - 1));
  });
  blur(field, radius);
  return scaledField(settings, field.heights);
}

function generate(settings: GeneratorSettings): HeightField {
  switch (settings.generator) {
    case 'simplex':
      return generateSimplex(settings);
    case 'diamond-square':
      return generateDiamondSquare(settings);
    case 'faults':
      return generateFaults(settings);
    case 'hills':
      return generateHills(settings);
  }
}

/** Three box blurs, which come close to a Gaussian, in place. `radius` is in metres. */
function blur({ columns, rows, spacing, heights }: HeightField, radius: number): void {
  const reach = Math.round(radius / spacing / Math.sqrt(3));
  if (reach === 0) return;
  for (let pass = 0; pass < 3; pass++) {
    for (let row = 0; row < rows; row++) blurRun(heights, row * columns, 1, columns, reach);
    for (let column = 0; column < columns; column++) blurRun(heights, column, columns, rows, reach);
  }
}

/** Near an end the window narrows on both sides, so that a slope stays a slope. */
function blurRun(heights: Float32Array, first: number, stride: number, count: number, reach: number): void {
  const sums = new Float64Array(count + 1);
  for (let index = 0; index < count; index++) sums[index + 1] = sums[index] + heights[first + index * stride];
  for (let index = 0; index < count; index++) {
    const half = Math.min(reach, index, count - 1 - index);
    heights[first + index * stride] = (sums[index + half + 1] - sums[index - half]) / (2 * half + 1);
  }
}
