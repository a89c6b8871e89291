import { doubles, integers } from '../shared/arrays';
import { BucketQueue } from './bucket-queue';
import { countExpanded, isDue, spend } from './effort';
import { Graph } from './graph';
import { Heuristic } from './heuristic';
import { Leg } from './leg';
import { greater } from './numbers';
import { Spans, Travel } from './spans';
import { Entry, Family, State, States } from './states';
import { WaitingList } from './waiting-list';

/** States that are expanded together, stage by stage, so that their cache misses overlap. */
const BATCH = 32;
/** So many improved states are queued together, for the same reason. */
const IMPROVED_TOGETHER = 256;
const BUCKETS_PER_MOVE = 2;

/**
 * The search over (leg, node, direction). A state belongs to the move that enters it and is stored with the
 * node that the move leaves, so an expansion reads one short run of memory.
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
  private releasedCount: i32 = 0;
  private readmittedCount: i32 = 0;

  /** The states in hand, and the cost of getting to each. */
  private readonly batch: StaticArray<State> = changetype<StaticArray<State>>(integers(BATCH));
  private readonly batchCosts: StaticArray<f64> = doubles(BATCH);
  /** The states that are yet to be queued, with the cost of getting to each and its estimate. */
  private readonly improved: StaticArray<State>;
  private readonly improvedCosts: StaticArray<f64>;
  private readonly estimates: StaticArray<f64>;
  private improvedCount: i32 = 0;
  /** Keeps the compiler from dropping the reads that warm the cache. */
  private warmed: i32 = 0;

  constructor(
    private readonly graph: Graph,
    readonly heuristic: Heuristic,
    readonly states: States,
  ) {
    const mostImproved = IMPROVED_TOGETHER + graph.roads.count + graph.directions.count + 1;
    this.queue = new BucketQueue(heuristic.isGreedy ? Infinity : graph.usualMoveCost / BUCKETS_PER_MOVE);
    this.improved = changetype<StaticArray<State>>(integers(mostImproved));
    this.improvedCosts = doubles(mostImproved);
    this.estimates = doubles(mostImproved);
  }

  start(node: i32): void {
    this.states.addFamily(0, node, 1);
    this.improve(this.states.add(Entry.Start, this.graph.directions.none), 0, null);
  }

  /** Lets in the states that the horizon now holds, for the next sweep. */
  release(): void {
    spend(this.beyondHorizon.size / 4);
    this.releasedCount = this.beyondHorizon.release(this.heuristic.horizon);
    this.readmittedCount = 0;
  }

  /** Returns false if it stopped early, for a pause. */
  sweep(): bool {
    while (this.readmittedCount < this.releasedCount && !isDue()) this.readmit();
    while (!isDue()) {
      this.enqueueImproved();
      if (this.queue.floor() >= this.arrivalCost) return true;
      const count = this.closeBatch();
      this.warmExits(count);
      for (let i = 0; i < count; i++) this.batchCosts[i] = this.costTo(this.batch[i]);
      for (let i = 0; i < count; i++) {
        this.expand(this.batch[i], this.batchCosts[i]);
        if (this.improvedCount >= IMPROVED_TOGETHER) this.enqueueImproved();
      }
      if (this.arrival !== null && this.heuristic.isGreedy) return true;
    }
    return false;
  }

  @inline nodeOf(state: State): i32 {
    return state.family.node + (state.entry === Entry.Road ? this.graph.roads.shifts[state.way] : 0);
  }

  @inline private directionOf(state: State): i32 {
    return state.entry === Entry.Road ? this.graph.roads.directions[state.way] : state.way;
  }

  /** From the start to the state's node. Infinity where an obstacle bars its road. */
  @inline private costTo(state: State): f64 {
    if (state.entry !== Entry.Road) return state.cost;
    const from = state.family.node;
    return state.cost + (this.graph.roads.costOf(from, state.way) + this.graph.tollOf(from, state.way));
  }

  private readmit(): void {
    const end = min(this.releasedCount, this.readmittedCount + IMPROVED_TOGETHER - this.improvedCount);
    for (; this.readmittedCount < end; this.readmittedCount++) {
      const state = changetype<State>(this.beyondHorizon.released[this.readmittedCount]);
      this.improved[this.improvedCount] = state;
      this.improvedCount += i32(!state.isClosed);
    }
    this.enqueueImproved();
  }

  /** Takes open states from the current bucket, and returns how many. */
  private closeBatch(): i32 {
    let count = 0;
    do {
      const state = changetype<State>(this.queue.pop());
      this.batch[count] = state;
      count += i32(!state.isClosed);
      state.close();
    } while (count < BATCH && this.queue.hasUnsorted);
    this.expanded += count;
    countExpanded(count);
    return count;
  }

  /** WebAssembly cannot prefetch, so it reads the first two cache lines of each family. With none, that is address 0. */
  private warmExits(count: i32): void {
    let warmed = 0;
    for (let i = 0; i < count; i++) {
      const state = this.batch[i];
      const exits = changetype<usize>(this.legs[state.family.leg].exits[this.nodeOf(state)]);
      warmed ^= load<i32>(exits) ^ load<i32>(exits, 64);
    }
    this.warmed = warmed;
  }

  private expand(state: State, cost: f64): void {
    const leg = state.family.leg;
    const node = this.nodeOf(state);
    if (state.entry === Entry.Portal) {
      if (this.isWithinHorizon(state)) this.takeSpans(state);
    } else if (node !== this.legs[leg].to) {
      this.turnAndLeave(state, cost, leg, node);
    } else if (leg + 1 < this.legs.length) {
      this.furthestLeg = max(this.furthestLeg, leg + 1);
      this.turnAndLeave(state, cost, leg + 1, node);
    } else if (cost < this.arrivalCost) {
      this.arrival = state;
      this.arrivalCost = cost;
    }
  }

  private turnAndLeave(state: State, cost: f64, leg: i32, node: i32): void {
    const known = this.legs[leg].exits[node];
    const exits = known === null ? this.listExits(leg, node) : known;
    const turnCosts = this.graph.directions.turnCosts;
    const turns = this.directionOf(state) * this.graph.directions.count;
    const directions = this.graph.roads.directions;
    const improved = this.improved;
    const costs = this.improvedCosts;

    // Which roads it improves cannot be predicted, so they are counted instead of branched on.
    const first = this.improvedCount;
    let count = first;
    for (let i = 0, roadCount = exits.roadCount; i < roadCount; i++) {
      const road = exits.state(i);
      const turned = cost + turnCosts[turns + directions[road.way]];
      improved[count] = road;
      costs[count] = turned;
      count += i32(turned < road.cost);
    }
    for (let i = first; i < count; i++) this.improve(improved[i], costs[i], state);
    for (let i = 0; i < exits.portalCount; i++) {
      const portal = exits.state(exits.roadCount + 2 * i);
      const turned = cost + turnCosts[turns + portal.way];
      if (turned < portal.cost) this.improve(portal, turned, state);
    }
    spend(10 + exits.roadCount + exits.portalCount);
  }

  private listExits(leg: i32, node: i32): Family {
    const graph = this.graph;
    const roads = graph.roads;
    const portals = graph.spans.length > 0 ? graph.directions.count : 0;
    const exits = this.states.addFamily(leg, node, roads.count + 2 * portals);
    exits.roadCount = roads.listGentle(node);
    for (let i = 0; i < exits.roadCount; i++) this.states.add(Entry.Road, roads.listed[i]);
    for (let direction = 0; direction < portals; direction++) {
      const toGo = this.heuristic.roughlyBySpan(this.legs[leg], node, direction);
      if (toGo === Infinity) continue;
      this.states.add(Entry.Portal, direction).toGo = toGo;
      exits.portalCount++;
    }
    this.legs[leg].exits[node] = exits;
    spend(5 + exits.roadCount);
    return exits;
  }

  /** A portal's first estimate is rough. A second look costs less than taking all its spans. */
  private isWithinHorizon(portal: State): bool {
    const family = portal.family;
    const toGo = this.heuristic.estimateBySpan(this.legs[family.leg], family.node, portal.way, portal.cost);
    if (portal.cost + toGo <= this.heuristic.horizon) return true;
    portal.toGo = toGo;
    this.improve(portal, portal.cost, portal.previous);
    return false;
  }

  /** A portal is expanded at its least cost, so a span is tried for one arrival and not for each. */
  private takeSpans(portal: State): void {
    for (let kind = 0; kind < this.graph.spans.length; kind++) {
      this.takeSpansOf(this.graph.spans[kind], Entry.FirstSpan + kind, portal);
    }
  }

  private takeSpansOf(spans: Spans, entry: Entry, portal: State): void {
    const leg = portal.family.leg;
    const direction = portal.way;
    spans.moveTo(portal.family.node);
    const count = spans.listEnds(direction, Travel.Leaving);
    for (let i = 0; i < count; i++) {
      const end = spans.ends[i];
      const known = this.legs[leg].landings[end];
      const toBeat = known === null ? Infinity : known.state(direction).cost;
      if (portal.cost + spans.costAtLeast(end, spans.endCells[i]) >= toBeat) continue;
      const total = portal.cost + spans.costTo(end);
      if (total >= toBeat) continue;
      const landing = (known === null ? this.addLandings(leg, end) : known).state(direction);
      if (this.improve(landing, total, portal)) landing.setEntry(entry, direction);
      if (this.improvedCount >= IMPROVED_TOGETHER) this.enqueueImproved();
    }
    spend(10 + 2 * count);
  }

  private addLandings(leg: i32, node: i32): Family {
    const count = this.graph.directions.count;
    const landings = this.states.addFamily(leg, node, count);
    for (let direction = 0; direction < count; direction++) this.states.add(Entry.FirstSpan, direction);
    this.legs[leg].landings[node] = landings;
    return landings;
  }

  /** Returns whether the state took the new cost. A greedy search never reopens a state. */
  @inline private improve(state: State, cost: f64, previous: State | null): bool {
    if (this.heuristic.isGreedy && state.isClosed) return false;
    state.open(cost, previous);
    this.improved[this.improvedCount++] = state;
    return true;
  }

  private enqueueImproved(): void {
    const heuristic = this.heuristic;
    const improved = this.improved;
    const count = this.improvedCount;
    for (let i = 0; i < count; i++) {
      const state = improved[i];
      const toGo = heuristic.estimate(
        this.legs[state.family.leg],
        this.nodeOf(state),
        this.directionOf(state),
      );
      this.estimates[i] = state.entry === Entry.Portal ? greater(toGo, state.toGo) : toGo;
    }
    for (let i = 0; i < count; i++) this.improvedCosts[i] = this.costTo(improved[i]);
    for (let i = 0; i < count; i++) {
      const cost = this.improvedCosts[i];
      const total = cost + this.estimates[i];
      if (total === Infinity) continue;
      const item = changetype<i32>(improved[i]);
      if (total <= heuristic.horizon) this.queue.push(heuristic.priority(cost, this.estimates[i]), item);
      else this.beyondHorizon.add(total, item);
    }
    this.improvedCount = 0;
    spend(4 * count);
  }
}
