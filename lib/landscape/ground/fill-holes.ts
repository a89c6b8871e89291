import type { HeightField } from '../../terrain/height-field';

/**
 * Gives each hole the height of the nearest ground, so that a coarse cell may span a hole's rim. The hole itself
 * is cut out when it is drawn. A terrain with no holes is returned as it is.
 */
export function fillHoles(field: HeightField): HeightField {
  const { columns } = field;
  let holes = 0;
  for (let at = 0; at < field.heights.length; at++) if (Number.isNaN(field.heights[at])) holes++;
  if (holes === 0) return field;

  const heights = field.heights.slice();
  const queue = new Int32Array(holes);
  let queued = 0;
  const fill = (at: number, height: number): void => {
    if (!Number.isNaN(heights[at])) return;
    heights[at] = height;
    queue[queued++] = at;
  };
  const spread = (at: number): void => {
    if (at % columns > 0) fill(at - 1, heights[at]);
    if (at % columns < columns - 1) fill(at + 1, heights[at]);
    if (at >= columns) fill(at - columns, heights[at]);
    if (at + columns < heights.length) fill(at + columns, heights[at]);
  };
  for (let at = 0; at < heights.length; at++) if (!Number.isNaN(field.heights[at])) spread(at);
  for (let next = 0; next < queued; next++) spread(queue[next]);
  return { ...field, heights };
}
