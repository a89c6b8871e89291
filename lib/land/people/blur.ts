import type { Grid } from '../../terrain/height-field';

/**
 * Spreads each cell's value over `reach` metres along both axes, and keeps the sum. Cells that near the edge must
 * be empty. The kernel is a polynomial, so every machine gives the same bits.
 */
export function blurred({ columns, spacing }: Grid, values: Float32Array, reach: number): Float32Array {
  const cells = Math.floor(reach / spacing);
  const weights = Array.from({ length: 2 * cells + 1 }, (_, at) => {
    const share = ((at - cells) * spacing) / reach;
    return (1 - share * share) * (1 - share * share);
  });
  const total = weights.reduce((sum, weight) => sum + weight);
  const kernel = Float64Array.from(weights, (weight) => weight / total);
  return spread(spread(values, kernel, 1), kernel, columns);
}

function spread(values: Float32Array, kernel: Float64Array, stride: number): Float32Array {
  const result = new Float32Array(values.length);
  const before = ((kernel.length - 1) / 2) * stride;
  for (let cell = 0; cell < values.length; cell++) {
    const value = values[cell];
    if (value === 0) continue;
    for (let at = 0; at < kernel.length; at++) result[cell - before + at * stride] += value * kernel[at];
  }
  return result;
}
