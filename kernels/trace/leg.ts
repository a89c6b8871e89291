import { CostsToGo } from './costs-to-go';
import { Graph } from './graph';
import { StraightLine } from './lattice';
import { blank } from './memory';
import { State } from './states';

/** A part of the route between two waypoints, and where its states lie. */
export class Leg {
  /** Two entries for each node: its first exit, and the end of its exits. Roads come first, then portals. */
  readonly exits: StaticArray<State | null>;
  /** The first of the states that are entered by a span which ends on the node, one for each direction. */
  readonly landings: StaticArray<State | null>;
  /** In metres, to its end. */
  readonly straightLine: StraightLine;

  constructor(
    graph: Graph,
    readonly to: i32,
    /** Null for a search that is blind, or follows the straight line. */
    readonly costsToGo: CostsToGo | null,
    /** The estimate for the legs after it. */
    readonly later: f64,
  ) {
    const size = graph.lattice.size;
    this.exits = changetype<StaticArray<State | null>>(blank<usize>(2 * size));
    this.landings = changetype<StaticArray<State | null>>(blank<usize>(graph.spans.length > 0 ? size : 0));
    this.straightLine = new StraightLine(graph.lattice, to, 1);
  }
}
