import { simplified } from '../../geometry/simplify';
import type { Grid } from '../height-field';

export type Ring = [x: number, y: number][];

/** East, north, west and south. */
const EAST = [1, 0, -1, 0];
const NORTH = [0, 1, 0, -1];
/** From a corner, the sample on the left of the edge that leaves it in each of those directions. */
const LEFT_EAST = [0, -1, -1, 0];
const LEFT_NORTH = [0, 0, -1, -1];
/** In samples. */
const TOLERANCE = 0.75;

/**
 * The closed outline of a patch of samples, each of which stands for the square round it. Holes in it are left out.
 * `first` is the patch's sample with the least index.
 */
export function outlineOf(grid: Grid, first: number, holds: (sample: number) => boolean): Ring {
  const { columns, rows, spacing, west, south } = grid;
  const isLeftIn = (column: number, row: number, direction: number): boolean => {
    const [u, v] = [column + LEFT_EAST[direction], row + LEFT_NORTH[direction]];
    return u >= 0 && u < columns && v >= 0 && v < rows && holds(v * columns + u);
  };
  const [firstColumn, firstRow] = [first % columns, Math.floor(first / columns)];
  const ring: Ring = [];
  let [column, row, direction] = [firstColumn, firstRow, 0];
  do {
    ring.push([
      west + (column - 0.5 + EAST[direction] / 2) * spacing,
      south + (row - 0.5 + NORTH[direction] / 2) * spacing,
    ]);
    column += EAST[direction];
    row += NORTH[direction];
    // The patch stays on the left. Turning right first joins samples that meet at a corner.
    direction = (direction + 3) % 4;
    while (!isLeftIn(column, row, direction)) direction = (direction + 1) % 4;
  } while (column !== firstColumn || row !== firstRow || direction !== 0);
  const closed = [...ring, ring[0]];
  const simple = simplified(closed, TOLERANCE * spacing);
  return simple.length > 4 ? simple : closed;
}
