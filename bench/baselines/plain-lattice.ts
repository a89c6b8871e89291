import { latticeGrid } from '../../lib/solvers/trace/lattice';
import { movesOf, type Offset } from '../../lib/solvers/trace/neighbourhood';
import type { TraceProblem, TraceSettings } from '../../lib/solvers';
import { heightAt, type Grid } from '../../lib/terrain/height-field';

/** What the baselines search: roads from the first waypoint to the last, with no zones, vias or spans. */
export interface PlainLattice extends Grid {
  heights: Float64Array;
  moves: (Offset & { run: number })[];
  start: number;
  goal: number;
}

export function plainLattice({ land, waypoints, settings }: TraceProblem, cellSize: number): PlainLattice {
  const grid = latticeGrid(land.field, cellSize);
  const { columns, rows, west, south } = grid;
  const heights = new Float64Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      heights[row * columns + column] = heightAt(
        land.field,
        west + column * cellSize,
        south + row * cellSize,
      );
    }
  }
  const nodes = waypoints.map(
    ({ x, y }) =>
      Math.min(rows - 1, Math.round((y - south) / cellSize)) * columns +
      Math.min(columns - 1, Math.round((x - west) / cellSize)),
  );
  const moves = movesOf(settings).map(({ dx, dy }) => ({ dx, dy, run: Math.hypot(dx, dy) * cellSize }));
  return { ...grid, heights, moves, start: nodes[0], goal: nodes[nodes.length - 1] };
}

/** Infinity where the move is too steep. */
export function plainMoveCost(settings: TraceSettings, run: number, rise: number): number {
  if (!(Math.abs(rise) / run <= settings.maxGrade / 100 + 1e-9)) return Infinity;
  const length = Math.sqrt(run * run + rise * rise);
  const slope = Math.asin(Math.abs(rise) / length);
  return length * (settings.lengthWeight + settings.slopeWeight * slope ** settings.slopeExponent);
}
