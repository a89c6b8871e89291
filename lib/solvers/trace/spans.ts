import type { HeightField } from '../../terrain/height-field';
import { blockRingOf, partsOf, type BlockRing, type Bundles } from './bundles';
import { Clearance } from './clearance';
import { MoveCosts, SLACK } from './costs';
import type { EffortCounter, Work } from './effort';
import type { Lattice } from './lattice';
import type { Directions } from './neighbourhood';
import type { Obstacles } from './obstacles';
import { BLOCK_SIDE } from './open-blocks';
import type { SpanSettings } from './settings';
import { everyEnd, fansOf, sampleEnds, tileOf, type Fan } from './span-ends';

export type SpanKind = 'tunnel' | 'bridge';
export type Travel = 'leaving' | 'arriving';

/** What tunnels and bridges have in common. */
export interface SpanContext {
  field: HeightField;
  lattice: Lattice;
  directions: Directions;
  obstacles: Obstacles;
  slopeExponent: number;
}

/**
 * The tunnels, or the bridges, of a lattice. There are far too many to store, so a search moves this
 * cursor to a node and asks about the spans from there.
 */
export class Spans {
  readonly costs: MoveCosts;
  /** The limits on plan length, m. */
  readonly minRun: number;
  readonly maxRun: number;
  readonly isSampled: boolean;
  /** Where the cursor stands. */
  column = 0;
  row = 0;
  /** What `aim` found: the heights between which an end must lie. */
  lowest = 0.5;
  highest = 0.5;
  /** What `listEnds` found: the far nodes, and the distance to each in cells. */
  readonly ends: Int32Array;
  readonly endCells: Float64Array;
  private node = 0;
  private height = 0.5;
  private readonly lattice: Lattice;
  private readonly clearance: Clearance;
  private readonly blockRings: (BlockRing | undefined)[] = [];

  private constructor(
    readonly kind: SpanKind,
    settings: SpanSettings,
    private readonly context: SpanContext,
    /** One fan for all nodes or, when sampled, one for each place in the tile. */
    private readonly fans: Record<Travel, Fan[]>,
  ) {
    this.lattice = context.lattice;
    this.costs = new MoveCosts(settings, context.slopeExponent);
    this.minRun = Math.max(settings.minLength - SLACK, context.lattice.spacing);
    this.maxRun = settings.maxLength + SLACK;
    this.isSampled = fans.leaving.length > 1;
    const mostEnds = Math.max(...[...fans.leaving, ...fans.arriving].map(({ cells }) => cells.length));
    this.ends = new Int32Array(mostEnds + 1);
    this.endCells = new Float64Array(mostEnds + 1);
    this.clearance = new Clearance(
      context.field,
      context.lattice,
      kind === 'tunnel' ? 1 : -1,
      settings.clearance,
    );
  }

  static *on(
    context: SpanContext,
    kind: SpanKind,
    settings: SpanSettings,
    effort: EffortCounter,
  ): Work<Spans> {
    const ends = yield* everyEnd(context.lattice, settings, context.directions, effort);
    const { samples = Infinity } = settings;
    if (samples >= ends.length) {
      const fans = yield* fansOf([ends], context.directions, effort);
      return new Spans(kind, settings, context, { leaving: fans, arriving: fans });
    }
    const { leaving, arriving } = yield* sampleEnds(ends, samples, effort);
    return new Spans(kind, settings, context, {
      leaving: yield* fansOf(leaving, context.directions, effort),
      arriving: yield* fansOf(arriving, context.directions, effort),
    });
  }

  moveTo(node: number): void {
    this.node = node;
    this.column = this.lattice.columnOf(node);
    this.row = this.lattice.rowOf(node);
    this.height = this.lattice.heights[node];
  }

  /** Where the spans of this node end, or start. */
  fan(travel: Travel): Fan {
    return this.fans[travel][this.isSampled ? tileOf(this.column, this.row) : 0];
  }

  /** The ends of every span from here, by block. Only where spans are not sampled. */
  blockRing(effort: EffortCounter): BlockRing {
    const [column, row] = [this.column % BLOCK_SIDE, this.row % BLOCK_SIDE];
    const known = this.blockRings[row * BLOCK_SIDE + column];
    if (known) return known;
    effort.spent += 3 * this.ends.length;
    return (this.blockRings[row * BLOCK_SIDE + column] = blockRingOf(this.fans.leaving[0], column, row));
  }

  /** Whether the grade limit lets the bundle end at some height from `low` to `high`. */
  mayReach(low: number, high: number, bundles: Bundles, bundle: number): boolean {
    const steepest = this.costs.gradeLimit * this.lattice.spacing * bundles.longest(bundle) + SLACK;
    return low <= this.height + steepest && high >= this.height - steepest;
  }

  /** Sets `lowest` and `highest` from the grade limit and the ground at the mouth. False if no span is left. */
  aim(bundles: Bundles, bundle: number, effort: EffortCounter): boolean {
    const { clearance, height } = this;
    const steepest = this.costs.gradeLimit * this.lattice.spacing * bundles.longest(bundle) + SLACK;
    const headroom = clearance.headroom(this.column, this.row, bundles, bundle);
    const inwards = Math.min(
      steepest,
      headroom * partsOf(headroom > 0 ? bundles.longest(bundle) : bundles.shortest(bundle)),
    );
    this.lowest = height - (clearance.side > 0 ? steepest : inwards);
    this.highest = height + (clearance.side > 0 ? inwards : steepest);
    effort.spent += 15;
    return this.lowest <= this.highest;
  }

  /** Lists the ends in one direction that `aim` does not rule out, and returns how many. */
  listEnds(direction: number, travel: Travel, effort: EffortCounter): number {
    const { column, row, node, ends, endCells } = this;
    const { first, dx, dy, cells, bundles } = this.fan(travel);
    const last = first[direction + 1];
    if (first[direction] === last || !this.aim(bundles, direction, effort)) return 0;

    const { lowest, highest } = this;
    const { columns, rows, stride, heights } = this.lattice;
    let count = 0;
    // With no branches to mispredict. An end off the lattice becomes node 0, which is a hole.
    for (let i = first[direction]; i < last; i++) {
      const isInside = Number((column + dx[i]) >>> 0 < columns) & Number((row + dy[i]) >>> 0 < rows);
      const end = (node + dy[i] * stride + dx[i]) & -isInside;
      ends[count] = end;
      endCells[count] = cells[i];
      count += Number(heights[end] >= lowest) & Number(heights[end] <= highest);
    }
    effort.spent += last - first[direction];
    return count;
  }

  /** Just under the cost of the span to an end that is `cells` away, or Infinity if it is too steep. */
  costAtLeast(end: number, cells: number): number {
    const run = cells * this.lattice.spacing;
    const grade = Math.abs(this.lattice.heights[end] - this.height) / run;
    return grade <= this.costs.gradeLimit ? run * this.costs.rateAtLeast(grade) : Infinity;
  }

  /** The cost of a span that is not too steep, or Infinity where the ground or a zone bars it. */
  costTo(end: number, effort: EffortCounter): number {
    const { lattice, column, row, node } = this;
    const dx = lattice.columnOf(end) - column;
    const dy = lattice.rowOf(end) - row;
    if (!this.clearance.holds(column, row, dx, dy, effort)) return Infinity;
    const cost = this.costs.exact(lattice.distance(node, end), Math.abs(lattice.heights[end] - this.height));
    return cost + this.context.obstacles.spanToll(node, end, this.kind, effort);
  }
}
