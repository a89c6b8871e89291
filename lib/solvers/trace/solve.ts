import type { Job } from '../../jobs/job';
import { waypointName, zoneIndexOf } from '../../land';
import { rulesInWords, traceLimits, type GroundMask } from '../no-route';
import { BackwardHeuristic } from './backward-heuristic';
import { SLACK } from './costs';
import { CostsToGo } from './costs-to-go';
import { EffortCounter, type Work } from './effort';
import { BLIND_HEURISTIC, straightLineHeuristic, type Heuristic } from './heuristics';
import { Travel } from './kernel';
import { emptyMask, groundMask, Lattice } from './lattice';
import { legsBetween, pointsAlong, type Leg, type Path } from './legs';
import { buildMoveGraph, type MoveGraph } from './move-graph';
import {
  checkProblem,
  type TraceFound,
  type TraceNotFound,
  type TraceProblem,
  type TraceProgress,
  type TraceResult,
} from './problem';
import { OutOfStates, RouteSearch } from './route-search';
import { withTieBreak, type TraceSettings } from './settings';
import { cellSizeFor, outgrownError, stateLimit, workToCover } from './sizing';

/** Finds the cheapest route on the lattice, or says why there is none. docs/reference/trace-model.md gives the model. */
export function* solveTrace(problem: TraceProblem): Job<TraceProgress, TraceResult> {
  checkProblem(problem);
  const cellSize = cellSizeFor(problem);
  const solver = new Solver(problem, cellSize);
  const usualWork = workToCover(problem.land.field, problem.settings, cellSize);
  const expected = usualWork * (problem.settings.algorithm === 'dijkstra' ? 10 : 2);
  const work = solver.solve();
  try {
    for (let step = work.next(); ; step = work.next()) {
      if (step.done) return step.value;
      // How far a search must go is not known, so the estimate slows down instead of ending.
      const { spent } = solver.effort;
      yield { fraction: spent / (spent + expected / 2), searched: solver.searched };
    }
  } catch (error) {
    throw error instanceof OutOfStates ? outgrownError(problem, cellSize) : error;
  }
}

class Solver {
  readonly effort = new EffortCounter();
  /** Draws the ground that the stage in hand has covered. */
  searched: () => GroundMask;

  constructor(
    private readonly problem: TraceProblem,
    private readonly cellSize: number,
  ) {
    this.searched = () => emptyMask(problem.land.field);
  }

  *solve(): Work<TraceResult> {
    const { settings } = this.problem;
    const cheapest = yield* this.solveWith(settings);
    if (cheapest.status !== 'ok' || cheapest.length === 0 || settings.algorithm === 'greedy') return cheapest;
    const tied = withTieBreak(settings, cheapest.cost / cheapest.length);
    return tied === settings ? cheapest : yield* this.shortestOfEquals(cheapest, tied);
  }

  private *shortestOfEquals(cheapest: TraceFound, tied: TraceSettings): Work<TraceFound> {
    try {
      const shortest = yield* this.solveWith(tied);
      const isShorter = shortest.status === 'ok' && shortest.length < cheapest.length;
      return { ...(isShorter ? shortest : cheapest), cost: cheapest.cost, expanded: this.effort.expanded };
    } catch (error) {
      if (error instanceof OutOfStates) return cheapest;
      throw error;
    }
  }

  private *solveWith(settings: TraceSettings): Work<TraceResult> {
    const { problem, cellSize, effort } = this;
    const graph = yield* buildMoveGraph(problem.land, settings, cellSize, effort);
    const result = yield* this.solveOn(graph);
    this.searched = () => emptyMask(problem.land.field);
    graph.kernel.release();
    return result;
  }

  private *solveOn(graph: MoveGraph): Work<TraceResult> {
    const { problem } = this;
    const legs = legsBetween(graph.lattice, problem.waypoints);
    if (legs.length === 0) return this.stayPut(graph);
    if (problem.settings.algorithm === 'dijkstra') return yield* this.search(graph, legs, BLIND_HEURISTIC);
    if (problem.settings.algorithm === 'greedy') {
      return yield* this.search(graph, legs, straightLineHeuristic(graph, legs));
    }
    return yield* this.searchWithHeuristic(graph, legs);
  }

  private *searchWithHeuristic(graph: MoveGraph, legs: readonly Leg[]): Work<TraceResult> {
    const { effort } = this;
    const { maxTurn, turnWeight } = this.problem.settings;
    // A span may leave a node in any direction, which would join its two sides again.
    const hasSides = graph.spans.length === 0 && (maxTurn < 180 || turnWeight > 0);
    const arcs = hasSides ? graph.kernel.exports.newArcs(graph.address) : null;
    const searchBack = (leg: Leg): CostsToGo =>
      arcs !== null
        ? CostsToGo.bySides(graph, arcs, leg, effort)
        : CostsToGo.byNodes(graph, leg.to, leg.from, Travel.Arriving, effort);
    const heuristic = new BackwardHeuristic(graph, legs, searchBack, effort);
    this.searched = () =>
      groundMask(graph.lattice, (node) => heuristic.searches.some((search) => search.hasReached(node)));

    const broken = yield* heuristic.prepare();
    const result = yield* broken ? this.explore(graph, broken) : this.search(graph, legs, heuristic);
    if (result?.status === 'ok' || (result && (broken || !hasSides))) return result;
    // The turn limit is to blame. A heuristic that knows of it would hide ground that can be reached.
    return yield* this.search(graph, legs, BLIND_HEURISTIC);
  }

  private *search(graph: MoveGraph, legs: readonly Leg[], heuristic: Heuristic): Work<TraceResult> {
    const { lattice } = graph;
    const limit = stateLimit(this.problem, this.cellSize);
    const search = new RouteSearch(graph, legs, heuristic, limit, this.effort);
    this.searched = () => groundMask(lattice, (node) => legs.some((_, leg) => search.hasReached(leg, node)));
    const path = yield* search.run();
    if (path) return this.found(graph, path);
    const leg = search.furthestLeg;
    const reached = groundMask(lattice, (node) => search.hasReached(leg, node));
    return this.notFound(graph, legs[leg].waypoint, reached, this.problem.settings.maxTurn < 180);
  }

  /** Finds the ground that can be reached on a leg that has no route. Null if free turns would give it one. */
  private *explore(graph: MoveGraph, leg: Leg): Work<TraceNotFound | null> {
    const search = CostsToGo.byNodes(graph, leg.from, leg.to, Travel.Leaving, this.effort);
    this.searched = () => groundMask(graph.lattice, (node) => search.hasReached(node));
    yield* search.scout(Infinity);
    return search.costToTarget < Infinity ? null : this.notFound(graph, leg.waypoint, this.searched(), false);
  }

  /** Every waypoint snaps to the same node. */
  private stayPut(graph: MoveGraph): TraceResult {
    const { lattice } = graph;
    const nowhere = groundMask(lattice, () => false);
    if (standingFault(this.problem, lattice, 0)) return this.notFound(graph, 0, nowhere, false);
    const node = lattice.nearestNode(this.problem.waypoints[0]);
    return this.found(graph, { cost: 0, steps: [{ node, kind: 'road' }] });
  }

  private found({ lattice, spans }: MoveGraph, path: Path): TraceFound {
    const points = pointsAlong(lattice, path);
    return {
      status: 'ok',
      cost: path.cost,
      length: points[points.length - 1].s,
      points,
      cellSize: this.cellSize,
      approximate: this.problem.settings.algorithm === 'greedy' || spans.some(({ isSampled }) => isSampled),
      expanded: this.effort.expanded,
    };
  }

  private notFound(
    { lattice }: MoveGraph,
    leg: number,
    reached: GroundMask,
    byTurns: boolean,
  ): TraceNotFound {
    const reason = noRouteReason(this.problem, lattice, leg, byTurns);
    return {
      status: 'no-route',
      reason,
      leg,
      reached,
      cellSize: this.cellSize,
      expanded: this.effort.expanded,
    };
  }
}

/** A sentence that says why no road can touch a waypoint's node, or null where one can. */
function standingFault({ land, waypoints }: TraceProblem, lattice: Lattice, index: number): string | null {
  const name = waypointName(index, waypoints.length);
  const node = lattice.nearestNode(waypoints[index]);
  const nearest = `The lattice node nearest to ${name}`;
  if (Number.isNaN(lattice.heights[node])) return `${nearest} is in a hole, where the terrain has no height.`;

  const zones = zoneIndexOf(land.zones);
  const point = lattice.pointOf(node);
  const zone = zones.barrier(point, point, 'road');
  if (zone) {
    const isWithin = zones.barrier(waypoints[index], waypoints[index], 'road') === zone;
    const subject = isWithin ? `${name[0].toUpperCase()}${name.slice(1)}` : nearest;
    const what = zone.rule === 'water' ? 'is water' : 'is to be avoided';
    return `${subject} lies in the zone "${zone.name}", which ${what}.`;
  }
  if (land.waterLevel !== undefined && lattice.heights[node] < land.waterLevel - SLACK) {
    return `${nearest} lies in water: its ground is below the water level of ${land.waterLevel} m.`;
  }
  return null;
}

/** Why the leg from waypoint `leg` has no route. `byTurns` where it would have one if turns were free. */
function noRouteReason(problem: TraceProblem, lattice: Lattice, leg: number, byTurns: boolean): string {
  const { land, waypoints, settings } = problem;
  const between = `from ${waypointName(leg, waypoints.length)} to ${waypointName(leg + 1, waypoints.length)}`;
  const fault = standingFault(problem, lattice, leg) ?? standingFault(problem, lattice, leg + 1);
  if (fault) return `There is no route ${between}. ${fault}`;

  const limits = traceLimits(land.field, settings.maxGrade, byTurns ? settings.maxTurn : undefined);
  return `No route ${between} keeps ${rulesInWords(land, limits)}.`;
}
