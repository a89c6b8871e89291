import { isInputError } from '../../input-error';
import { finish } from '../../jobs/job';
import type { Land } from '../../land';
import type { RoutePoint } from '../../road';
import { BackwardHeuristic } from './backward-heuristic';
import { CostsToGo } from './costs-to-go';
import { EffortCounter, type Work } from './effort';
import { BLIND_HEURISTIC, Order, type Heuristic } from './heuristics';
import { Travel } from './kernel';
import { legsBetween, pointsAlong, type Leg, type Path } from './legs';
import { buildMoveGraph, type MoveGraph } from './move-graph';
import { checkProblem, type TraceProblem } from './problem';
import { RouteSearch } from './route-search';
import { usualRate, withTieBreak, type TraceSettings } from './settings';
import { previewCellSize } from './sizing';

// Effort is counted in slices of about a millisecond.
const SLICE = 100_000;
const HEURISTIC_SLICES = 20;
const EXACT_SLICES = 6;
const GREEDY_SLICES = 4;
/** A drag that is too much for its lattice goes on with one that is this much coarser. */
const COARSENING = 1.3;

const FEW_TESTS = 1000;

/** What one drag keeps from frame to frame. */
interface Drag {
  settings: TraceSettings;
  leastCellSize: number;
  graph?: MoveGraph;
}

const drags = new WeakMap<Land, Drag>();

/**
 * The same model on a coarse lattice, with a fixed bound on its work, to follow a dragged waypoint.
 * Null where it finds no route, which does not prove that there is none.
 * The lattice is kept for as long as `land` and `settings` are the same objects.
 */
export function previewTrace(problem: TraceProblem): RoutePoint[] | null {
  try {
    checkProblem(problem);
    return preview(problem);
  } catch (error) {
    if (isInputError(error)) return null;
    throw error;
  }
}

function preview(problem: TraceProblem): RoutePoint[] | null {
  const { land, settings } = problem;
  let drag = drags.get(land);
  if (drag?.settings !== settings) drags.set(land, (drag = { settings, leastCellSize: 0 }));
  const cellSize = Math.max(drag.leastCellSize, previewCellSize(problem));
  if (drag.graph?.lattice.spacing !== cellSize) {
    const tied = withTieBreak(settings, usualRate(settings));
    drag.graph = finish(buildMoveGraph(land, tied, cellSize, new EffortCounter()));
  }

  const { graph } = drag;
  graph.kernel.exports.forgetSearches();
  const legs = legsBetween(graph.lattice, problem.waypoints);
  if (legs.length === 0) return null;
  const effort = new EffortCounter(SLICE);
  const searchBack = ({ from, to }: Leg): CostsToGo =>
    CostsToGo.byNodes(graph, to, from, Travel.Arriving, effort);
  const heuristic = new BackwardHeuristic(graph, legs, searchBack, effort);
  const { testsKnown } = graph.obstacles;
  const broken = within(HEURISTIC_SLICES, heuristic.prepare());
  // Work on zones is kept, so after a frame that went on it, the next gets further on the same lattice.
  const wasLearning = graph.obstacles.testsKnown > testsKnown + FEW_TESTS;
  if (broken === undefined && !wasLearning) drag.leastCellSize = COARSENING * cellSize;
  if (broken !== null) return null;

  const path =
    within(EXACT_SLICES, search(graph, legs, heuristic, effort)) ??
    within(GREEDY_SLICES, search(graph, legs, weightedHeuristic(heuristic), effort));
  return path ? pointsAlong(graph.lattice, path) : null;
}

function search(
  graph: MoveGraph,
  legs: readonly Leg[],
  heuristic: Heuristic,
  effort: EffortCounter,
): Work<Path | null> {
  return new RouteSearch(graph, legs, heuristic, Infinity, effort).run();
}

function weightedHeuristic({ searches, later }: Heuristic): Heuristic {
  return { ...BLIND_HEURISTIC, order: Order.Weighted, searches, later };
}

/** Undefined if the work needs more slices than that. */
function within<Result>(slices: number, work: Work<Result>): Result | undefined {
  for (let slice = 0; slice < slices; slice++) {
    const step = work.next();
    if (step.done) return step.value;
  }
  return undefined;
}
