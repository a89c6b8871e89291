import { seededRandom } from '../../geometry/random';
import { heightAt, type HeightField } from '../height-field';
import { paint, scaledField, type CanvasSettings } from './canvas';

/** Enough for the largest terrain. */
const LEVELS = 12;

/** The roughness at each level: how far a midpoint may move, in sides of its square. */
const FALLS = {
  linear: (level: number): number => 1 - level / LEVELS,
  halves: (level: number): number => 2 ** -level,
  squareRoot: (level: number): number => 1 / Math.sqrt(1 + level),
};

export interface DiamondSquareSettings extends CanvasSettings {
  falloff: keyof typeof FALLS;
}

/** Midpoint displacement. Coarse levels are drawn first, so a preview shows the same land as the finer terrain. */
export function generateDiamondSquare(settings: DiamondSquareSettings): HeightField {
  const random = seededRandom(settings.seed);
  const cells = 2 ** Math.ceil(Math.log2(settings.samples - 1));
  const columns = cells + 1;
  const heights = new Float32Array(columns * columns);
  for (const corner of [0, cells, cells * columns, heights.length - 1])
    heights[corner] = 0.2 * (random() - 0.5);

  for (let level = 0, step = cells; step > 1; level++, step /= 2) {
    const half = step / 2;
    const reach = (step / cells) * FALLS[settings.falloff](level);
    const displace = (column: number, row: number, offsets: readonly (readonly number[])[]): void => {
      let [sum, count] = [0, 0];
      for (const [east, north] of offsets) {
        const [x, y] = [column + east * half, row + north * half];
        if (x < 0 || y < 0 || x > cells || y > cells) continue;
        sum += heights[y * columns + x];
        count++;
      }
      heights[row * columns + column] = sum / count + reach * (random() - 0.5);
    };
    for (let row = half; row < cells; row += step) {
      for (let column = half; column < cells; column += step) displace(column, row, CORNERS);
    }
    for (let row = 0; row <= cells; row += half) {
      for (let column = (row + half) % step; column <= cells; column += step) displace(column, row, SIDES);
    }
  }
  const unit = { columns, rows: columns, spacing: 1 / cells, west: 0, south: 0, heights };
  return scaledField(
    settings,
    paint(settings.samples, (u, v) => heightAt(unit, u, v)),
  );
}

const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];
const SIDES = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
];
