import { MinHeap } from '../../queue/min-heap';

/** The node that gives and takes whatever the others leave over. */
export const OUTSIDE = 0;
/** Less than this is rounding. */
export const NO_FLOW = 1e-7;
const NONE = -1;

/**
 * A minimum-cost flow, by successive shortest paths. Each search stops at the nearest node that can take the flow,
 * which along a road is seldom far. Arc `a` and its reverse `a ^ 1` lie side by side.
 */
export class FlowNetwork {
  /** For each node, what it has left to send. Negative where it wants some. */
  private readonly excess: number[] = [0];
  private readonly firstArc: number[] = [NONE];
  private readonly nextArc: number[] = [];
  private readonly heads: number[] = [];
  private readonly prices: number[] = [];
  private readonly rooms: number[] = [];

  addNode(supply = 0): number {
    this.firstArc.push(NONE);
    return this.excess.push(supply) - 1;
  }

  /** The price must not be negative. Returns the arc. */
  addArc(from: number, to: number, price: number, capacity = Infinity): number {
    this.addHalf(from, to, price, capacity);
    this.addHalf(to, from, -price, 0);
    return this.heads.length - 2;
  }

  flowOn(arc: number): number {
    return this.rooms[arc ^ 1];
  }

  /** Every node that has or wants something must have a way of no limit to or from `OUTSIDE`. Returns the cost. */
  solve(): number {
    const { excess, prices } = this;
    const search = new PathSearch(excess.length);
    for (const sign of [1, -1] as const)
      for (let node = 1; node < excess.length; node++)
        while (sign * excess[node] > NO_FLOW) this.augment(search, node, sign);
    let cost = 0;
    for (let arc = 0; arc < prices.length; arc += 2) cost += prices[arc] * this.flowOn(arc);
    return cost;
  }

  /** Takes the solved flow apart into paths, each from a node of `supplies` or `OUTSIDE` to one that takes it. */
  *paths(
    supplies: ReadonlyMap<number, number>,
  ): Generator<{ from: number; to: number; arcs: number[]; amount: number }> {
    const { firstArc, nextArc, heads } = this;
    const left = this.rooms.map((_, arc) => (arc % 2 === 0 ? this.flowOn(arc) : 0));
    const unsent = new Map([...supplies, [OUTSIDE, Infinity]]);
    const cursors = firstArc.slice();
    const arcFrom = (node: number): number => {
      while (cursors[node] !== NONE && left[cursors[node]] <= NO_FLOW) cursors[node] = nextArc[cursors[node]];
      return cursors[node];
    };
    const unsentAt = (node: number): number => unsent.get(node) ?? 0;
    for (const from of unsent.keys()) {
      while (unsentAt(from) > NO_FLOW && arcFrom(from) !== NONE) {
        const arcs = [];
        let [to, amount] = [from, unsentAt(from)];
        do {
          const arc = arcFrom(to);
          arcs.push(arc);
          amount = Math.min(amount, left[arc]);
          to = heads[arc];
        } while (to !== OUTSIDE && unsentAt(to) >= -NO_FLOW && arcFrom(to) !== NONE);
        const isTaken = unsentAt(to) < -NO_FLOW;
        if (isTaken) amount = Math.min(amount, -unsentAt(to));
        if (isTaken) unsent.set(to, unsentAt(to) + amount);
        unsent.set(from, unsentAt(from) - amount);
        for (const arc of arcs) left[arc] -= amount;
        if (isTaken || to === OUTSIDE) yield { from, to, arcs, amount };
      }
    }
  }

  private addHalf(from: number, to: number, price: number, room: number): void {
    this.nextArc.push(this.firstArc[from]);
    this.firstArc[from] = this.heads.push(to) - 1;
    this.prices.push(price);
    this.rooms.push(room);
  }

  /** Sends from `start` where `sign` is 1. Where it is −1 the search runs against the arcs, and fetches. */
  private augment(search: PathSearch, start: number, sign: 1 | -1): void {
    const { excess, firstArc, nextArc, heads, prices, rooms } = this;
    const { potentials, distances, arrivals } = search;
    const against = sign > 0 ? 0 : 1;
    let end = search.begin(start);
    while (end !== OUTSIDE && sign * excess[end] >= -NO_FLOW) {
      for (let arc = firstArc[end]; arc !== NONE; arc = nextArc[arc]) {
        if (rooms[arc ^ against] <= NO_FLOW) continue;
        const reduced = prices[arc ^ against] + sign * (potentials[end] - potentials[heads[arc]]);
        search.reach(heads[arc], arc, distances[end] + Math.max(0, reduced));
      }
      end = search.next();
    }
    search.finish(end, sign);

    let amount = Math.min(sign * excess[start], end === OUTSIDE ? Infinity : Math.abs(excess[end]));
    for (let node = end; node !== start; node = heads[arrivals[node] ^ 1])
      amount = Math.min(amount, rooms[arrivals[node] ^ against]);
    for (let node = end; node !== start; node = heads[arrivals[node] ^ 1]) {
      rooms[arrivals[node] ^ against] -= amount;
      rooms[arrivals[node] ^ against ^ 1] += amount;
    }
    excess[start] -= sign * amount;
    excess[end] += sign * amount;
  }
}

/** Dijkstra's search over reduced prices, which the potentials keep from being negative. */
class PathSearch {
  readonly potentials: Float64Array;
  readonly distances: Float64Array;
  /** For each node, the arc by which it was reached. */
  readonly arrivals: Int32Array;
  private readonly isSettled: Uint8Array;
  private readonly open = new MinHeap();
  private readonly touched: number[] = [];

  constructor(nodes: number) {
    this.potentials = new Float64Array(nodes);
    this.distances = new Float64Array(nodes).fill(Infinity);
    this.arrivals = new Int32Array(nodes);
    this.isSettled = new Uint8Array(nodes);
  }

  begin(start: number): number {
    this.reach(start, NONE, 0);
    return this.next();
  }

  reach(node: number, arc: number, distance: number): void {
    if (distance >= this.distances[node]) return;
    if (this.distances[node] === Infinity) this.touched.push(node);
    this.distances[node] = distance;
    this.arrivals[node] = arc;
    this.open.push(distance, node);
  }

  next(): number {
    while (this.open.size > 0) {
      const node = this.open.pop();
      if (this.isSettled[node]) continue;
      this.isSettled[node] = 1;
      return node;
    }
    throw new Error('The flow has nowhere to go.');
  }

  finish(end: number, sign: 1 | -1): void {
    const { potentials, distances, isSettled, touched } = this;
    const length = distances[end];
    for (const node of touched) {
      if (isSettled[node]) potentials[node] += sign * (distances[node] - length);
      distances[node] = Infinity;
      isSettled[node] = 0;
    }
    touched.length = 0;
    this.open.size = 0;
  }
}
