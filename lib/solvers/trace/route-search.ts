import { BucketQueue } from '../../queue/bucket-queue';
import { WaitingList } from '../../queue/waiting-list';
import type { EffortCounter, Work } from './effort';
import type { Heuristic } from './heuristics';
import type { Leg, Path } from './legs';
import type { MoveGraph } from './move-graph';
import { FIRST_SPAN, NO_STATE, PORTAL, ROAD, type States } from './states';

/** Where the states of each node lie, on one leg. */
interface Directory {
  /** Two entries for each node: its first exit, and the end of its exits. Roads come first, then portals. */
  exits: Int32Array;
  /** The first of the states that are entered by a span which ends on the node, one for each direction. */
  landings: Int32Array;
}

/**
 * The search over (leg, node, direction). A state belongs to the move that enters it and is stored with the
 * node that the move leaves, so an expansion reads one short run of memory and no move is priced twice.
 *
 * It expands what A* would, but in sweeps: each is Dijkstra's search among the states within the heuristic's
 * horizon. A sweep has a thin front that stays in the cache, where A* would jump all over its corridor.
 */
export class RouteSearch {
  /** The last leg that has been entered. */
  furthestLeg = 0;
  private readonly queue: BucketQueue;
  private readonly beyondHorizon = new WaitingList();
  private readonly directories: Directory[];
  private expanded = 0;
  private arrival = NO_STATE;
  private arrivalCost = Infinity;

  constructor(
    private readonly graph: MoveGraph,
    private readonly legs: readonly Leg[],
    private readonly heuristic: Heuristic,
    private readonly states: States,
    private readonly effort: EffortCounter,
  ) {
    const { size } = graph.lattice;
    this.queue = new BucketQueue(heuristic.isGreedy ? Infinity : graph.usualMoveCost / 2);
    this.directories = legs.map(() => ({
      exits: new Int32Array(2 * size),
      landings: new Int32Array(graph.spans.length > 0 ? size : 0),
    }));
  }

  /** Whether the search has stood on the node, on one leg. */
  hasReached(leg: number, node: number): boolean {
    return this.directories[leg].exits[2 * node] !== NO_STATE;
  }

  /** Null where there is no route. */
  *run(): Work<Path | null> {
    const { beyondHorizon, heuristic, effort } = this;
    this.improve(this.states.add(0, this.legs[0].from, this.graph.directions.none, ROAD, 0), 0, NO_STATE);
    for (;;) {
      while (!this.sweep()) yield* effort.pause();
      if (this.arrival !== NO_STATE) return this.pathTo(this.arrival);
      if (beyondHorizon.size === 0) return null;
      yield* heuristic.widen(beyondHorizon.leastKey(), this.expanded);
      effort.spent += beyondHorizon.size / 2;
      const released = beyondHorizon.release(heuristic.horizon);
      for (let next = 0; next < released.length;) {
        next = this.readmit(released, next);
        if (effort.isDue) yield* effort.pause();
      }
    }
  }

  /** Returns where it stopped. */
  private readmit(released: Int32Array, first: number): number {
    let next = first;
    for (; next < released.length && !this.effort.isDue; next++) {
      if (!this.states.isClosed(released[next])) this.enqueue(released[next]);
      this.effort.spent += 8;
    }
    return next;
  }

  /** Returns false if it stopped early, for a pause. */
  private sweep(): boolean {
    const { queue, states, effort } = this;
    while (!effort.isDue) {
      if (queue.floor() >= this.arrivalCost) return true;
      const state = queue.pop();
      if (states.isClosed(state)) continue;
      states.close(state);
      this.expanded++;
      effort.expanded++;
      this.expand(state);
      if (this.arrival !== NO_STATE && this.heuristic.isGreedy) return true;
    }
    return false;
  }

  private expand(state: number): void {
    const { states, legs } = this;
    const leg = states.leg(state);
    if (states.entry(state) === PORTAL) {
      if (this.isWithinHorizon(state)) this.takeSpans(state);
    } else if (states.node(state) !== legs[leg].to) {
      this.turnAndLeave(state, leg);
    } else if (leg + 1 < legs.length) {
      this.furthestLeg = Math.max(this.furthestLeg, leg + 1);
      this.turnAndLeave(state, leg + 1);
    } else if (states.cost(state) < this.arrivalCost) {
      this.arrival = state;
      this.arrivalCost = states.cost(state);
    }
  }

  private turnAndLeave(state: number, leg: number): void {
    const { states } = this;
    const { turnCosts, count } = this.graph.directions;
    const { exits } = this.directories[leg];
    const node = states.node(state);
    const cost = states.cost(state);
    if (exits[2 * node] === NO_STATE) this.listExits(leg, node, cost);

    const turns = states.direction(state) * count;
    const end = exits[2 * node + 1];
    for (let exit = exits[2 * node]; exit < end; exit++) {
      const moveCost = states.entry(exit) === ROAD ? states.moveCost(exit) : 0;
      const total = cost + turnCosts[turns + states.direction(exit)] + moveCost;
      if (total < states.cost(exit)) this.improve(exit, total, state);
    }
    this.effort.spent += 15 + end - exits[2 * node];
  }

  private listExits(leg: number, node: number, cost: number): void {
    const { exits } = this.directories[leg];
    exits[2 * node] = this.states.count;
    this.listRoads(leg, node);
    if (this.graph.spans.length > 0) this.listPortals(leg, node, cost);
    exits[2 * node + 1] = this.states.count;
  }

  private listRoads(leg: number, node: number): void {
    const { states, effort } = this;
    const { lattice, roads, obstacles } = this.graph;
    const { heights } = lattice;
    const { shifts, runs, listed } = roads;
    const height = heights[node];
    const count = roads.listGentle(node);
    for (let i = 0; i < count; i++) {
      const move = listed[i];
      const next = node + shifts[move];
      const toll = obstacles.roadToll(node, next, move, runs[move], effort);
      const cost = roads.costs.exact(runs[move], Math.abs(heights[next] - height)) + toll;
      if (cost < Infinity) states.add(leg, next, roads.directions[move], ROAD, cost);
    }
    effort.spent += 10 + 7 * count;
  }

  private listPortals(leg: number, node: number, cost: number): void {
    for (let direction = 0; direction < this.graph.directions.count; direction++) {
      const toGo = this.heuristic.estimateBySpan(leg, node, direction, cost);
      if (toGo < Infinity) this.states.add(leg, node, direction, PORTAL, toGo);
    }
  }

  /** A portal's first estimate may have been rough. A second look costs less than taking all its spans. */
  private isWithinHorizon(portal: number): boolean {
    const { states, heuristic } = this;
    const cost = states.cost(portal);
    const toGo = heuristic.estimateBySpan(
      states.leg(portal),
      states.node(portal),
      states.direction(portal),
      cost,
    );
    if (cost + toGo <= heuristic.horizon) return true;
    states.raiseToGo(portal, toGo);
    this.improve(portal, cost, states.previous(portal));
    return false;
  }

  /** A portal is expanded at its least cost, so a span is tried for one arrival and not for each. */
  private takeSpans(portal: number): void {
    const { states, effort } = this;
    const leg = states.leg(portal);
    const direction = states.direction(portal);
    const cost = states.cost(portal);
    const { landings } = this.directories[leg];
    for (let kind = 0; kind < this.graph.spans.length; kind++) {
      const spans = this.graph.spans[kind];
      spans.moveTo(states.node(portal));
      const count = spans.listEnds(direction, 'leaving', effort);
      for (let i = 0; i < count; i++) {
        const end = spans.ends[i];
        const toBeat = landings[end] === NO_STATE ? Infinity : states.cost(landings[end] + direction);
        if (cost + spans.costAtLeast(end, spans.endCells[i]) >= toBeat) continue;
        const total = cost + spans.costTo(end, effort);
        if (total >= toBeat) continue;
        if (landings[end] === NO_STATE) landings[end] = this.addLandings(leg, end);
        if (this.improve(landings[end] + direction, total, portal)) {
          states.setEntry(landings[end] + direction, FIRST_SPAN + kind);
        }
      }
      effort.spent += 10 + 4 * count;
    }
  }

  private addLandings(leg: number, node: number): number {
    const first = this.states.count;
    for (let direction = 0; direction < this.graph.directions.count; direction++) {
      this.states.add(leg, node, direction, FIRST_SPAN, 0);
    }
    return first;
  }

  /** Returns whether the state took the new cost. A greedy search never reopens a state. */
  private improve(state: number, cost: number, previous: number): boolean {
    if (this.heuristic.isGreedy && this.states.isClosed(state)) return false;
    this.states.open(state, cost, previous);
    this.enqueue(state);
    return true;
  }

  private enqueue(state: number): void {
    const { states, heuristic } = this;
    const cost = states.cost(state);
    let toGo = heuristic.estimate(states.leg(state), states.node(state), states.direction(state));
    if (states.entry(state) === PORTAL) toGo = Math.max(toGo, states.toGoAtLeast(state));
    if (toGo === Infinity) return;
    if (cost + toGo <= heuristic.horizon) this.queue.push(heuristic.priority(cost, toGo), state);
    else this.beyondHorizon.add(cost + toGo, state);
  }

  private pathTo(arrival: number): Path {
    const { states } = this;
    const steps: Path['steps'] = [];
    for (let state = arrival; state !== NO_STATE; state = states.previous(state)) {
      const entry = states.entry(state);
      if (entry === PORTAL) continue;
      const kind = entry === ROAD ? 'road' : this.graph.spans[entry - FIRST_SPAN].kind;
      steps.push({ node: states.node(state), kind });
    }
    return { cost: states.cost(arrival), steps: steps.reverse() };
  }
}
