import { isInputError } from '../../input-error';
import { finish } from '../job';
import type { RoutePoint } from '../route-point';
import type { TraceProblem } from './problem';
import { cellSizeFor, roundSizeFrom, workToCover } from './sizing';
import { solveTrace } from './solve';

/** A coarse route, quick enough to follow a dragged waypoint. Null where none is found. */
export function previewTrace(problem: TraceProblem): RoutePoint[] | null {
  const { land, settings } = problem;
  try {
    const cellSize = roundSizeFrom(
      cellSizeFor(problem),
      (size) => workToCover(land.field, settings, size) <= 4e5,
    );
    const result = finish(
      solveTrace({ ...problem, settings: { ...settings, algorithm: 'astar', cellSize } }),
    );
    return result.status === 'ok' ? result.points : null;
  } catch (error) {
    if (isInputError(error)) return null;
    throw error;
  }
}
