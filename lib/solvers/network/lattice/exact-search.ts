import { grown } from '../../../queue/grow';
import { MinHeap } from '../../../queue/min-heap';
import type { Work } from '../../trace/effort';
import { NOWHERE, type Field, type Spread } from './field';
import { linksAlong, NO_WAY, type Forest } from './forest';
import type { Link } from './link';

/** About 300 MB. A search that needs more gives up. */
const MOST_STATES = 2 ** 24;

/**
 * The cheapest road between two sets of nodes, turns included: A* over node and direction. Its heuristic is a
 * field without turns, and it runs from that field's arrivals back to its sources.
 */
export class ExactSearch {
  /** For each node, its first state, or NOWHERE. A node has one state for each direction, and one for none. */
  private readonly firstState: Int32Array;
  private readonly statesPerNode: number;
  /** The node of each run of states. */
  private readonly nodes: number[] = [];
  private costs = new Float64Array(2 ** 16);
  private previous = new Int32Array(2 ** 16);
  private ways = new Uint16Array(2 ** 16);
  private readonly queue = new MinHeap();
  private readonly riddenGroups = new Set<number>();
  private ceiling = Infinity;
  private goal = NOWHERE;

  constructor(
    private readonly forest: Forest,
    private readonly heuristic: Field,
  ) {
    const { lattice, directions } = forest.graph.moves;
    this.firstState = new Int32Array(lattice.size);
    this.statesPerNode = directions.count + 1;
  }

  /** Null where no road costs less than the ceiling. `isPromising` prunes the heuristic, which spreads from `to`. */
  *run(
    from: readonly number[],
    to: readonly number[],
    ceiling: number,
    isPromising?: Spread['isPromising'],
  ): Work<Link[] | null> {
    const { heuristic, forest } = this;
    yield* heuristic.spread({ sources: to, ceiling, hasTurns: false, isPromising });
    for (const node of this.nodes) this.firstState[node] = NOWHERE;
    this.nodes.length = this.queue.size = 0;
    this.nodes.push(NOWHERE);
    this.riddenGroups.clear();
    this.ceiling = ceiling;
    this.goal = NOWHERE;
    for (const node of from) this.startFrom(node, 0, NOWHERE);

    const goals = new Set(to.map((node) => forest.partAt[node]));
    while (!this.advance(goals)) yield* forest.graph.effort.pause();
    if (this.goal === NOWHERE) return null;
    const trail = [];
    for (let state = this.goal; state !== NOWHERE; state = this.previous[state]) {
      trail.push({ node: this.nodeOf(state), way: this.ways[state] });
    }
    return linksAlong(forest, trail.reverse());
  }

  /** Returns false if it stopped early, for a pause. */
  private advance(goals: ReadonlySet<number>): boolean {
    const { queue } = this;
    const { partAt, existing, graph } = this.forest;
    while (queue.size > 0 && this.nodes.length * this.statesPerNode < MOST_STATES) {
      if (graph.effort.isDue) return false;
      const key = queue.leastKey;
      const state = queue.pop();
      const node = this.nodeOf(state);
      if (key > this.costs[state] + this.heuristic.costs[node]) continue;
      if (this.ways[state] === NO_WAY || (partAt[node] === 0 && existing.groupAt[node] === 0)) {
        this.expand(state, node);
      } else if (partAt[node] === 0) {
        this.ride(state, existing.groupAt[node]);
      } else if (goals.has(partAt[node])) {
        this.goal = state;
        break;
      }
    }
    return true;
  }

  private ride(state: number, group: number): void {
    if (this.riddenGroups.has(group)) return;
    this.riddenGroups.add(group);
    for (const node of this.forest.existing.groups[group]) this.startFrom(node, this.costs[state], state);
  }

  private startFrom(node: number, cost: number, previous: number): void {
    const key = cost + this.heuristic.costs[node];
    if (key < this.ceiling)
      this.open(this.statesOf(node) + this.statesPerNode - 1, cost, key, previous, NO_WAY);
  }

  private expand(state: number, node: number): void {
    const { graph, crossings } = this.forest;
    graph.list(node);
    const { ends, ways, costs: edgeCosts, directionOfWay } = graph;
    const { turnCosts, count } = graph.moves.directions;
    const toGo = this.heuristic.costs;
    const turns = (state - this.firstState[node]) * count;
    const cost = this.costs[state];
    const endEdge = graph.endEdge[node];
    for (let edge = graph.firstEdge[node]; edge < endEdge; edge++) {
      const end = ends[edge];
      const way = ways[edge];
      const total = cost + edgeCosts[edge] + turnCosts[turns + directionOfWay[way]];
      if (total + toGo[end] >= this.ceiling) continue;
      const next = this.statesOf(end) + directionOfWay[way];
      if (total >= this.costs[next]) continue;
      if (crossings.allowsEdge(node, end, way)) this.open(next, total, total + toGo[end], state, way);
    }
    graph.effort.spent += 20 + endEdge - graph.firstEdge[node];
  }

  private open(state: number, cost: number, key: number, previous: number, way: number): void {
    this.costs[state] = cost;
    this.previous[state] = previous;
    this.ways[state] = way;
    this.queue.push(key, state);
  }

  private nodeOf(state: number): number {
    return this.nodes[(state / this.statesPerNode) | 0];
  }

  private statesOf(node: number): number {
    if (this.firstState[node] !== NOWHERE) return this.firstState[node];
    const first = this.nodes.length * this.statesPerNode;
    const end = first + this.statesPerNode;
    if (end > this.costs.length) {
      this.costs = grown(this.costs, 2 * end);
      this.previous = grown(this.previous, 2 * end);
      this.ways = grown(this.ways, 2 * end);
    }
    this.costs.fill(Infinity, first, end);
    this.nodes.push(node);
    return (this.firstState[node] = first);
  }
}
