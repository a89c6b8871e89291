import { grown } from '../../../queue/grow';
import type { StretchKind } from '../../../land';
import type { EffortCounter } from '../../trace/effort';
import { Travel } from '../../trace/kernel';
import type { MoveGraph } from '../../trace/move-graph';
import type { Step } from './link';

/** About 200 MB. Beyond this the edges are forgotten, and listed again as they are needed. */
const MOST_EDGES = 2 ** 24;

/** What a plan metre of road costs at a node, above the trace's own price. */
export type Surcharge = (node: number) => number;

/**
 * A trace's moves as edges with exact costs, which are the same both ways. A network searches the same
 * ground many times, so a node's edges are worked out on the first visit and kept.
 */
export class Graph {
  /** For each node, the range of its edges. Only after `list`. */
  readonly firstEdge: Int32Array;
  readonly endEdge: Int32Array;
  /** For each edge: its far node, its cost and its way. */
  ends = new Int32Array(2 ** 16);
  costs = new Float64Array(2 ** 16);
  ways = new Uint16Array(2 ** 16);
  /** The first ways are the road moves. After them, each kind of span has one for each direction. */
  private readonly roadWays: number;
  readonly directionOfWay: Uint16Array;
  private count = 1;

  constructor(
    readonly moves: MoveGraph,
    readonly effort: EffortCounter,
    private readonly surcharge?: Surcharge,
  ) {
    const { lattice, roads, spans, directions } = moves;
    this.firstEdge = new Int32Array(lattice.size);
    this.endEdge = new Int32Array(lattice.size);
    this.roadWays = roads.shifts.length;
    const spanDirections = spans.flatMap(() => directions.angles.map((_, direction) => direction));
    this.directionOfWay = Uint16Array.from([...roads.directions, ...spanDirections]);
  }

  list(node: number): void {
    if (this.firstEdge[node] !== 0) return;
    if (this.count > MOST_EDGES) {
      this.firstEdge.fill(0);
      this.count = 1;
    }
    const { kernel, roads, spans } = this.moves;
    this.firstEdge[node] = this.count;
    for (let move = 0; move < this.roadWays; move++) {
      this.add(node + roads.shifts[move], this.roadCost(node, move), move);
    }
    this.effort.spent += 10 + 5 * (this.count - this.firstEdge[node]);
    for (let kind = 0; kind < spans.length; kind++) this.listSpans(node, kind);
    this.endEdge[node] = this.count;
    kernel.charge(this.effort);
  }

  kindOf(way: number): StretchKind {
    const { spans, directions } = this.moves;
    return way < this.roadWays ? 'road' : spans[Math.floor((way - this.roadWays) / directions.count)].kind;
  }

  /** The move between two nodes. Its cost is Infinity where the trace has no such move. */
  step(from: number, node: number, kind: StretchKind): Step {
    const { roads, spans } = this.moves;
    if (kind === 'road') {
      const move = roads.shifts.findIndex(
        (shift, each) => from + shift === node && roads.costOf(from, each) < Infinity,
      );
      return { node, kind, cost: move < 0 ? Infinity : this.roadCost(from, move) };
    }
    return { node, kind, cost: spans.find((each) => each.kind === kind)?.costOf(from, node) ?? Infinity };
  }

  private roadCost(from: number, move: number): number {
    const { roads, obstacles } = this.moves;
    const untolled = roads.costOf(from, move);
    if (untolled === Infinity) return Infinity;
    const to = from + roads.shifts[move];
    const run = roads.runs[move];
    const cost = untolled + obstacles.roadToll(from, to, move, run, this.effort);
    return this.surcharge ? cost + (run * (this.surcharge(from) + this.surcharge(to))) / 2 : cost;
  }

  private listSpans(node: number, kind: number): void {
    const { lattice, directions } = this.moves;
    const spans = this.moves.spans[kind];
    const firstWay = this.roadWays + kind * directions.count;
    // A sampled span is drawn at one end only, and must be found from both.
    for (const travel of spans.isSampled ? [Travel.Leaving, Travel.Arriving] : [Travel.Leaving]) {
      for (let direction = 0; direction < directions.count; direction++) {
        for (const end of spans.endsOf(node, direction, travel)) {
          const cost = spans.costOf(node, end);
          if (cost < Infinity)
            this.add(end, cost, firstWay + directions.nearest(lattice.offsetBetween(node, end)));
        }
      }
    }
  }

  private add(end: number, cost: number, way: number): void {
    if (!(cost < Infinity)) return;
    if (this.count === this.ends.length) {
      const length = Math.min(4 * this.count, this.count + MOST_EDGES / 2);
      this.ends = grown(this.ends, length);
      this.costs = grown(this.costs, length);
      this.ways = grown(this.ways, length);
    }
    this.ends[this.count] = end;
    this.costs[this.count] = cost;
    this.ways[this.count++] = way;
  }
}
