import { isInputError } from '../../input-error';
import { finish } from '../../jobs/job';
import type { Land } from '../../land';
import type { RoutePoint } from '../../road';
import { BackwardGuide } from './backward-guide';
import { checkProblem } from './check-problem';
import { Effort, type Work } from './effort';
import { BLIND_GUIDE, type Guide } from './guides';
import { legsBetween, pointsAlong, type Leg, type Path } from './journey';
import { buildNetwork, type Network } from './network';
import { NodeSearch } from './node-search';
import type { TraceProblem } from './problem';
import { RouteSearch } from './route-search';
import type { TraceSettings } from './settings';
import { previewCellSize } from './sizing';
import { States } from './states';
import { usualRate, withTieBreak } from './tie-break';

// Effort is counted in slices of about a millisecond.
const SLICE = 100_000;
const GUIDE_SLICES = 20;
const EXACT_SLICES = 6;
const GREEDY_SLICES = 4;
const USUAL_STATES = 2 ** 16;
/** A drag that is too much for its lattice goes on with one that is this much coarser. */
const COARSENING = 1.3;

const FEW_TESTS = 1000;

/** What one drag keeps from frame to frame. */
interface Drag {
  settings: TraceSettings;
  leastCellSize: number;
  network?: Network;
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
  if (drag.network?.lattice.spacing !== cellSize) {
    const tied = withTieBreak(settings, usualRate(settings));
    drag.network = finish(buildNetwork(land, tied, cellSize, new Effort()));
  }

  const { network } = drag;
  const legs = legsBetween(network.lattice, problem.waypoints);
  if (legs.length === 0) return null;
  const effort = new Effort(SLICE);
  const searchBack = ({ from, to }: Leg): NodeSearch => new NodeSearch(network, to, from, 'arriving', effort);
  const guide = new BackwardGuide(network, legs, searchBack, effort);
  const { testsKnown } = network.obstacles;
  const broken = within(GUIDE_SLICES, guide.prepare());
  // Work on zones is kept, so after a frame that went on it, the next gets further on the same lattice.
  const wasLearning = network.obstacles.testsKnown > testsKnown + FEW_TESTS;
  if (broken === undefined && !wasLearning) drag.leastCellSize = COARSENING * cellSize;
  if (broken !== null) return null;

  const path =
    within(EXACT_SLICES, search(network, legs, guide, effort)) ??
    within(GREEDY_SLICES, search(network, legs, hastyGuide(guide), effort));
  return path ? pointsAlong(network.lattice, path) : null;
}

function search(network: Network, legs: readonly Leg[], guide: Guide, effort: Effort): Work<Path | null> {
  return new RouteSearch(network, legs, guide, new States(USUAL_STATES, Infinity), effort).run();
}

/** Above 1, it trades a little of the route's quality for a search that hardly looks aside. */
const HASTE = 2;

/** Its estimates are of ways that have been found, so that following them leads to the goal. */
function hastyGuide({ searches, later }: BackwardGuide<NodeSearch>): Guide {
  return {
    ...BLIND_GUIDE,
    isGreedy: true,
    estimate: (leg, node) => searches[leg].costs[node] + later[leg],
    priority: (cost, estimate) => cost + HASTE * estimate,
  };
}

/** Undefined if the work needs more slices than that. */
function within<Result>(slices: number, work: Work<Result>): Result | undefined {
  for (let slice = 0; slice < slices; slice++) {
    const step = work.next();
    if (step.done) return step.value;
  }
  return undefined;
}
