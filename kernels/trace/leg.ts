import { CostsToGo } from './costs-to-go';
import { Graph } from './graph';
import { StraightLine } from './lattice';
import { blank } from './memory';
import { Family } from './states';

/** A part of the route between two waypoints, and where its states lie. */
export class Leg {
  /** For each node that the search has stood on, the roads and portals by which it may be left. */
  readonly exits: StaticArray<Family | null>;
  /** For each node that a span has ended on, a state for each direction. */
  readonly landings: StaticArray<Family | null>;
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
    this.exits = changetype<StaticArray<Family | null>>(blank<usize>(size));
    this.landings = changetype<StaticArray<Family | null>>(blank<usize>(graph.spans.length > 0 ? size : 0));
    this.straightLine = new StraightLine(graph.lattice, to, 1);
  }
}
