import { InputError } from '../input-error';
import type { Grid, HeightField } from './height-field';

/** Percentages of the width or depth to cut from each side. */
export type Margins = Record<'west' | 'east' | 'south' | 'north', number>;

/** In samples. A larger hole is likely a lake or the survey's edge, and nothing can be guessed about it. */
const SMALL_HOLE = 400;
const RELAXATIONS = 200;

export function croppedGrid(
  grid: Grid,
  { west = 0, east = 0, south = 0, north = 0 }: Partial<Margins> = {},
): Grid {
  const cut = (percent: number, samples: number): number => Math.round((percent * (samples - 1)) / 100);
  const [firstColumn, firstRow] = [cut(west, grid.columns), cut(south, grid.rows)];
  const columns = grid.columns - firstColumn - cut(east, grid.columns);
  const rows = grid.rows - firstRow - cut(north, grid.rows);
  if (columns < 2 || rows < 2) throw new InputError('That crop leaves nothing of the terrain.');
  const { spacing } = grid;
  return {
    columns,
    rows,
    spacing,
    west: grid.west + firstColumn * spacing,
    south: grid.south + firstRow * spacing,
  };
}

/** Stretches a smooth surface over each small hole that ground surrounds, in place. Returns how many it filled. */
export function fillSmallHoles({ columns, rows, heights }: HeightField): number {
  const isSeen = new Uint8Array(heights.length);
  let filled = 0;
  heights.forEach((height, first) => {
    if (!Number.isNaN(height) || isSeen[first]) return;
    const hole: number[] = [];
    const waiting = [first];
    let isFillable = true;
    let rim = 0;
    isSeen[first] = 1;
    for (let at = waiting.pop(); at !== undefined; at = waiting.pop()) {
      const [column, row] = [at % columns, Math.floor(at / columns)];
      const neighbours = [
        column > 0 && at - 1,
        column < columns - 1 && at + 1,
        row > 0 && at - columns,
        row < rows - 1 && at + columns,
      ];
      isFillable &&= !neighbours.includes(false) && hole.push(at) <= SMALL_HOLE;
      for (const next of neighbours) {
        if (next === false || isSeen[next]) continue;
        if (!Number.isNaN(heights[next])) rim = heights[next];
        else {
          isSeen[next] = 1;
          waiting.push(next);
        }
      }
    }
    if (!isFillable) return;
    filled++;
    for (const at of hole) heights[at] = rim;
    for (let round = 0; round < RELAXATIONS; round++) {
      // Overshooting the neighbours' mean settles far sooner than taking it.
      for (const at of hole)
        heights[at] +=
          1.7 *
          ((heights[at - 1] + heights[at + 1] + heights[at - columns] + heights[at + columns]) / 4 -
            heights[at]);
    }
  });
  return filled;
}
