import { integers } from '../shared/arrays';
import { BucketQueue } from './bucket-queue';
import { countExpanded, isDue, spend } from './effort';
import { Graph } from './graph';
import { Heuristic } from './heuristic';
import { Leg } from './leg';
import { greater } from './numbers';
import { Spans, Travel } from './spans';
import { FIRST_SPAN, PORTAL, ROAD, State, States } from './states';
import { WaitingList } from './waiting-list';

/**
 * The search over (leg, node, direction). A state belongs to the move that enters it and is stored with the
 * node that the move leaves, so an expansion reads one short run of memory and no move is priced twice.
 *
 * It expands what A* would, but in sweeps: each is Dijkstra's search among the states within the heuristic's
 * horizon. A sweep has a thin front that stays in the cache, where A* would jump all over its corridor.
 */
export class RouteSearch {
  readonly legs: Leg[] = [];
  readonly beyondHorizon: WaitingList = new WaitingList();
  /** The last leg that has been entered. */
  furthestLeg: i32 = 0;
  expanded: i32 = 0;
  /** The cheapest state on the goal. */
  arrival: State | null = null;
  arrivalCost: f64 = Infinity;
  private readonly queue: BucketQueue;
  /** The exits that an expansion improves. */
  private readonly improved: StaticArray<State>;
  private releasedCount: i32 = 0;
  private readmittedCount: i32 = 0;

  constructor(
    private readonly graph: Graph,
    readonly heuristic: Heuristic,
    readonly states: States,
  ) {
    this.queue = new BucketQueue(heuristic.isGreedy ? Infinity : graph.usualMoveCost / 2);
    this.improved = changetype<StaticArray<State>>(integers(graph.roads.count + graph.directions.count + 1));
  }

  start(node: i32): void {
    const state = this.states.reserve(1);
    this.states.add(0, node, this.graph.directions.none, ROAD, 0);
    this.improve(state, 0, null);
  }

  /** Lets in the states that the horizon now holds, for the next sweep. */
  release(): void {
    spend(this.beyondHorizon.size / 4);
    this.releasedCount = this.beyondHorizon.release(this.heuristic.horizon);
    this.readmittedCount = 0;
  }

  /** Returns false if it stopped early, for a pause. */
  sweep(): bool {
    const queue = this.queue;
    while (this.readmittedCount < this.releasedCount && !isDue()) {
      const state = changetype<State>(this.beyondHorizon.released[this.readmittedCount++]);
      if (!state.isClosed) this.enqueue(state);
      spend(5);
    }
    while (!isDue()) {
      if (queue.floor() >= this.arrivalCost) return true;
      const state = changetype<State>(queue.pop());
      if (state.isClosed) continue;
      state.isClosed = true;
      this.expanded++;
      countExpanded(1);
      this.expand(state);
      if (this.arrival !== null && this.heuristic.isGreedy) return true;
    }
    return false;
  }

  private expand(state: State): void {
    const leg = i32(state.leg);
    if (state.entry === PORTAL) {
      if (this.isWithinHorizon(state)) this.takeSpans(state);
    } else if (state.node !== this.legs[leg].to) {
      this.turnAndLeave(state, leg);
    } else if (leg + 1 < this.legs.length) {
      this.furthestLeg = max(this.furthestLeg, leg + 1);
      this.turnAndLeave(state, leg + 1);
    } else if (state.cost < this.arrivalCost) {
      this.arrival = state;
      this.arrivalCost = state.cost;
    }
  }

  private turnAndLeave(state: State, leg: i32): void {
    const directions = this.graph.directions;
    const exits = this.legs[leg].exits;
    const improved = this.improved;
    const node = state.node;
    const cost = state.cost;
    if (exits[2 * node] === null) this.listExits(leg, node, cost);

    // Which exits it improves cannot be predicted, so they are counted instead of branched on.
    const turns = i32(state.direction) * directions.count;
    const end = exits[2 * node + 1];
    let count = 0;
    let tried = 0;
    for (let exit = changetype<State>(exits[2 * node]); exit !== end; exit = exit.after(1), tried++) {
      improved[count] = exit;
      count += i32(this.costOfExit(exit, cost, turns) < exit.cost);
    }
    for (let i = 0; i < count; i++) this.improve(improved[i], this.costOfExit(improved[i], cost, turns), state);
    spend(15 + tried);
  }

  @inline private costOfExit(exit: State, costBefore: f64, turns: i32): f64 {
    const turned = costBefore + this.graph.directions.turnCosts[turns + i32(exit.direction)];
    return exit.entry === ROAD ? turned + exit.amount : turned;
  }

  private listExits(leg: i32, node: i32, cost: f64): void {
    const graph = this.graph;
    const exits = this.legs[leg].exits;
    exits[2 * node] = this.states.reserve(graph.roads.count + graph.directions.count);
    this.listRoads(leg, node);
    if (graph.spans.length > 0) this.listPortals(leg, node, cost);
    exits[2 * node + 1] = this.states.reserve(0);
  }

  private listRoads(leg: i32, node: i32): void {
    const roads = this.graph.roads;
    const count = roads.listGentle(node);
    for (let i = 0; i < count; i++) {
      const move = roads.listed[i];
      const cost = roads.costOf(node, move) + this.graph.tollOf(node, move);
      if (cost < Infinity) this.states.add(leg, node + roads.shifts[move], roads.directions[move], ROAD, cost);
    }
    spend(10 + 4 * count);
  }

  private listPortals(leg: i32, node: i32, cost: f64): void {
    for (let direction = 0; direction < this.graph.directions.count; direction++) {
      const toGo = this.heuristic.estimateBySpan(this.legs[leg], node, direction, cost);
      if (toGo < Infinity) this.states.add(leg, node, direction, PORTAL, toGo);
    }
  }

  /** A portal's first estimate may have been rough. A second look costs less than taking all its spans. */
  private isWithinHorizon(portal: State): bool {
    const heuristic = this.heuristic;
    const toGo = heuristic.estimateBySpan(this.legs[portal.leg], portal.node, portal.direction, portal.cost);
    if (portal.cost + toGo <= heuristic.horizon) return true;
    portal.amount = toGo;
    this.improve(portal, portal.cost, portal.previous);
    return false;
  }

  /** A portal is expanded at its least cost, so a span is tried for one arrival and not for each. */
  private takeSpans(portal: State): void {
    for (let kind = 0; kind < this.graph.spans.length; kind++) {
      this.takeSpansOf(this.graph.spans[kind], FIRST_SPAN + u8(kind), portal);
    }
  }

  private takeSpansOf(spans: Spans, entry: u8, portal: State): void {
    const direction = i32(portal.direction);
    const landings = this.legs[portal.leg].landings;
    spans.moveTo(portal.node);
    const count = spans.listEnds(direction, Travel.Leaving);
    for (let i = 0; i < count; i++) {
      const end = spans.ends[i];
      const known = landings[end];
      const toBeat = known === null ? Infinity : known.after(direction).cost;
      if (portal.cost + spans.costAtLeast(end, spans.endCells[i]) >= toBeat) continue;
      const total = portal.cost + spans.costTo(end);
      if (total >= toBeat) continue;
      const landing = (known === null ? this.addLandings(portal.leg, end) : known).after(direction);
      if (this.improve(landing, total, portal)) landing.entry = entry;
    }
    spend(10 + 4 * count);
  }

  private addLandings(leg: i32, node: i32): State {
    const count = this.graph.directions.count;
    const first = this.states.reserve(count);
    for (let direction = 0; direction < count; direction++) this.states.add(leg, node, direction, FIRST_SPAN, 0);
    this.legs[leg].landings[node] = first;
    return first;
  }

  /** Returns whether the state took the new cost. A greedy search never reopens a state. */
  @inline private improve(state: State, cost: f64, previous: State | null): bool {
    if (this.heuristic.isGreedy && state.isClosed) return false;
    state.cost = cost;
    state.previous = previous;
    state.isClosed = false;
    this.enqueue(state);
    return true;
  }

  private enqueue(state: State): void {
    const heuristic = this.heuristic;
    const cost = state.cost;
    let toGo = heuristic.estimate(this.legs[state.leg], state.node, state.direction);
    if (state.entry === PORTAL) toGo = greater(toGo, state.amount);
    if (toGo === Infinity) return;
    const item = changetype<i32>(state);
    if (cost + toGo <= heuristic.horizon) this.queue.push(heuristic.priority(cost, toGo), item);
    else this.beyondHorizon.add(cost + toGo, item);
  }
}
