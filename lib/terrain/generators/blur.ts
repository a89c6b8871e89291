import type { HeightField } from '../height-field';

/** Three box blurs, which come close to a Gaussian, in place. `radius` is in metres. */
export function blur({ columns, rows, spacing, heights }: HeightField, radius: number): void {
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
