import { grown } from '../queue/grow';

/** How a state is entered. From FIRST_SPAN on, it is by the span of that index in the network. */
export const ROAD = 0;
/** Not a move: the route has turned on the spot, and is about to take a span in its new heading. */
export const PORTAL = 1;
export const FIRST_SPAN = 2;

export const NO_STATE = 0;
export const BYTES_PER_STATE = 30;

/** Thrown when a search outgrows the memory it was given. */
export class OutOfStates extends Error {}

/** The states of a route search: a node, reached on a leg in a heading. Only those it comes near are made. */
export class States {
  count = NO_STATE + 1;
  /** Of the cheapest way found from the start. */
  cost = new Float64Array(1024);
  /** Of the road move that enters the state. */
  moveCost = new Float64Array(1024);
  node = new Int32Array(1024);
  previous = new Int32Array(1024);
  heading = new Uint16Array(1024);
  leg = new Uint16Array(1024);
  entry = new Uint8Array(1024);
  closed = new Uint8Array(1024);

  constructor(private readonly limit: number) {}

  add(leg: number, node: number, heading: number, entry: number, moveCost: number): number {
    if (this.count === this.cost.length) this.grow();
    const state = this.count++;
    this.cost[state] = Infinity;
    this.moveCost[state] = moveCost;
    this.node[state] = node;
    this.heading[state] = heading;
    this.leg[state] = leg;
    this.entry[state] = entry;
    return state;
  }

  private grow(): void {
    if (this.count >= this.limit) throw new OutOfStates();
    const length = Math.min(this.limit, 2 * this.count);
    this.cost = grown(this.cost, length);
    this.moveCost = grown(this.moveCost, length);
    this.node = grown(this.node, length);
    this.previous = grown(this.previous, length);
    this.heading = grown(this.heading, length);
    this.leg = grown(this.leg, length);
    this.entry = grown(this.entry, length);
    this.closed = grown(this.closed, length);
  }
}
