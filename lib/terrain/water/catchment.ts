import type { Grid } from '../height-field';
import { hasNeighbour, stepsOf } from './flow';
import { outlineOf, type Ring } from './sample-outline';

/** The outline of all that drains through a sample. */
export function catchmentOf(grid: Grid, directions: Uint8Array, outlet: number): Ring {
  const steps = stepsOf(grid);
  const isIn = new Uint8Array(directions.length);
  const open = [outlet];
  let first = outlet;
  for (let sample = open.pop(); sample !== undefined; sample = open.pop()) {
    isIn[sample] = 1;
    first = Math.min(first, sample);
    for (let toward = 0; toward < 8; toward++) {
      const neighbour = sample + steps[toward];
      if (directions[neighbour] === ((toward + 4) & 7) && hasNeighbour(grid, sample, toward))
        open.push(neighbour);
    }
  }
  return outlineOf(grid, first, (sample) => isIn[sample] === 1);
}
