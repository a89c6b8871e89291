import { BucketQueue } from '../queue/bucket-queue';
import type { StretchKind } from '../route-point';
import type { Effort, Work } from './effort';
import type { Guide, Leg } from './guides';
import type { Network } from './network';
import { FIRST_SPAN, NO_STATE, PORTAL, ROAD, States } from './states';

export interface Path {
  cost: number;
  /** Each node, with the kind of move that arrives at it. */
  steps: { node: number; kind: StretchKind }[];
}

/** Where the states of each node lie, on one leg. */
interface Directory {
  /** The states that the node's road moves enter lie together, and its portals after them. */
  firstExit: Int32Array;
  exitCount: Uint16Array;
  /** The states entered by a span that ends on the node, one for each heading. */
  firstLanding: Int32Array;
}

/**
 * Best-first search over (leg, node, heading). A state belongs to the move that enters it and is stored
 * with the node that the move leaves, so expanding reads one short run of memory and prices no move twice.
 */
export class RouteSearch {
  /** The last leg that has been entered. */
  furthestLeg = 0;
  private readonly states: States;
  private readonly queue: BucketQueue;
  private readonly directories: Directory[];
  /** States that lie past the guide's horizon, and portals that may have spans past it. */
  private parked: number[] = [];
  private arrival = NO_STATE;

  constructor(
    private readonly network: Network,
    private readonly legs: readonly Leg[],
    private readonly guide: Guide,
    stateLimit: number,
    private readonly effort: Effort,
  ) {
    const { size } = network.lattice;
    this.states = new States(stateLimit);
    this.queue = new BucketQueue(network.costStep);
    this.directories = legs.map(() => ({
      firstExit: new Int32Array(size),
      exitCount: new Uint16Array(size),
      firstLanding: new Int32Array(network.spans.length > 0 ? size : 0),
    }));
  }

  /** Whether the search has stood on the node, on one leg. */
  hasReached(leg: number, node: number): boolean {
    return this.directories[leg].firstExit[node] !== NO_STATE;
  }

  /** Null where there is no route. */
  *run(): Work<Path | null> {
    this.improve(this.states.add(0, this.legs[0].from, this.network.headings.none, ROAD, 0), 0, NO_STATE);
    for (;;) {
      while (!this.advance()) yield* this.effort.pause();
      if (this.arrival !== NO_STATE) return this.pathTo(this.arrival);
      if (this.parked.length === 0) return null;
      yield* this.guide.widen();
      const { parked } = this;
      this.parked = [];
      for (const state of parked)
        if (!this.states.closed[state] || this.states.entry[state] === PORTAL) {
          this.states.closed[state] = 0;
          this.enqueue(state);
        }
      this.effort.spent += 3 * parked.length;
    }
  }

  /** Returns false if it stopped early, for a pause. */
  private advance(): boolean {
    const { queue, states, effort, legs } = this;
    while (!effort.isDue) {
      if (queue.leastKey() === Infinity) return true;
      const state = queue.pop();
      if (states.closed[state]) continue;
      states.closed[state] = 1;
      effort.expanded++;
      const leg = states.leg[state];
      if (states.entry[state] === PORTAL) this.takeSpans(state);
      else if (states.node[state] !== legs[leg].to) this.turnAndLeave(state, leg);
      else if (leg + 1 < legs.length) {
        this.furthestLeg = Math.max(this.furthestLeg, leg + 1);
        this.turnAndLeave(state, leg + 1);
      } else {
        this.arrival = state;
        return true;
      }
    }
    return false;
  }

  private turnAndLeave(state: number, leg: number): void {
    const { states } = this;
    const node = states.node[state];
    const { firstExit, exitCount } = this.directories[leg];
    if (firstExit[node] === NO_STATE) this.listExits(leg, node);

    const { cost, moveCost, heading, closed } = states;
    const { turnCosts, count } = this.network.headings;
    const turns = heading[state] * count;
    const costSoFar = cost[state];
    const end = firstExit[node] + exitCount[node];
    for (let exit = firstExit[node]; exit < end; exit++) {
      const total = costSoFar + turnCosts[turns + heading[exit]] + moveCost[exit];
      if (total < cost[exit] && !closed[exit]) this.improve(exit, total, state);
    }
    this.effort.spent += 15 + exitCount[node] / 2;
  }

  private listExits(leg: number, node: number): void {
    const { states, effort } = this;
    const { lattice, roads, obstacles, spans, headings } = this.network;
    const first = states.count;
    for (let move = 0; move < roads.shifts.length; move++) {
      const next = node + roads.shifts[move];
      const run = roads.runs[move];
      const rise = Math.abs(lattice.heights[next] - lattice.heights[node]);
      if (!(rise / run <= roads.costs.gradeLimit)) continue;
      const cost = roads.costs.exact(run, rise) + obstacles.roadToll(node, next, move, run, effort);
      if (cost < Infinity) states.add(leg, next, roads.headings[move], ROAD, cost);
    }
    if (spans.length > 0) {
      for (let heading = 0; heading < headings.count; heading++) states.add(leg, node, heading, PORTAL, 0);
    }
    this.directories[leg].firstExit[node] = first;
    this.directories[leg].exitCount[node] = states.count - first;
    effort.spent += 3 * roads.shifts.length;
  }

  /** A portal is expanded at its least cost, so a span's ground is tested for one arrival, not for each. */
  private takeSpans(portal: number): void {
    const { states, guide, effort } = this;
    const node = states.node[portal];
    const leg = states.leg[portal];
    const heading = states.heading[portal];
    const cost = states.cost[portal];
    const { firstLanding } = this.directories[leg];
    let hasMore = false;
    this.network.spans.forEach((spans, index) => {
      const count = spans.findEnds(node, heading, 'leaving', effort);
      for (let i = 0; i < count; i++) {
        const end = spans.ends[i];
        const atLeast = cost + spans.costsAtLeast[i];
        if (atLeast + guide.estimate(leg, end) > guide.horizon) {
          hasMore = true;
          continue;
        }
        if (firstLanding[end] !== NO_STATE && atLeast >= states.cost[firstLanding[end] + heading]) continue;
        const total = cost + spans.costBetween(node, end, effort);
        if (total === Infinity) continue;
        if (firstLanding[end] === NO_STATE) firstLanding[end] = this.addLandings(leg, end);
        const landing = firstLanding[end] + heading;
        if (total >= states.cost[landing] || states.closed[landing]) continue;
        states.entry[landing] = FIRST_SPAN + index;
        this.improve(landing, total, portal);
      }
    });
    if (hasMore) this.parked.push(portal);
  }

  private addLandings(leg: number, node: number): number {
    const first = this.states.count;
    for (let heading = 0; heading < this.network.headings.count; heading++) {
      this.states.add(leg, node, heading, FIRST_SPAN, 0);
    }
    return first;
  }

  private improve(state: number, cost: number, previous: number): void {
    this.states.cost[state] = cost;
    this.states.previous[state] = previous;
    this.enqueue(state);
  }

  private enqueue(state: number): void {
    const { states, guide } = this;
    const key = guide.costWeight * states.cost[state] + guide.estimate(states.leg[state], states.node[state]);
    if (key > guide.horizon) this.parked.push(state);
    else if (key < Infinity) this.queue.push(key, state);
  }

  private pathTo(arrival: number): Path {
    const { node, entry, previous, cost } = this.states;
    const steps: Path['steps'] = [];
    for (let state = arrival; state !== NO_STATE; state = previous[state]) {
      if (entry[state] === PORTAL) continue;
      const kind = entry[state] === ROAD ? 'road' : this.network.spans[entry[state] - FIRST_SPAN].kind;
      steps.push({ node: node[state], kind });
    }
    return { cost: cost[arrival], steps: steps.reverse() };
  }
}
