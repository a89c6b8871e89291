import { Directions } from './directions';
import { roadToll } from './host';
import { Lattice } from './lattice';
import { Roads } from './roads';
import { Spans } from './spans';

/** Every move that the land and the settings allow. */
export class Graph {
  readonly spans: Spans[] = [];
  /** No plan metre of any kind costs less. */
  leastRate: f64;

  constructor(
    readonly lattice: Lattice,
    readonly directions: Directions,
    readonly roads: Roads,
    /** Whether there is nothing in a road's way, and nothing to pay. */
    readonly isClear: bool,
    /** What a short road move on a gentle slope costs, and never 0. It sizes the buckets of a queue. */
    readonly usualMoveCost: f64,
  ) {
    this.leastRate = roads.costs.leastRate;
  }

  addSpans(spans: Spans): void {
    this.spans.push(spans);
    this.leastRate = min(this.leastRate, spans.costs.leastRate);
  }

  /** Infinity where the move is barred. */
  @inline tollOf(node: i32, move: i32): f64 {
    return this.isClear ? 0 : roadToll(node, node + this.roads.shifts[move], move, this.roads.runs[move]);
  }
}
