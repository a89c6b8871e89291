import type { HeightField } from '../../terrain/height-field';
import { Clearance } from './clearance';
import { MoveCosts, SLACK } from './costs';
import type { Effort, Work } from './effort';
import type { Lattice } from './lattice';
import type { Headings } from './neighbourhood';
import type { Obstacles } from './obstacles';
import type { SpanSettings } from './settings';
import { everyEnd, fansOf, sampleEnds, tileOf, type Fan } from './span-ends';

export type SpanKind = 'tunnel' | 'bridge';
export type Direction = 'leaving' | 'arriving';

/** What tunnels and bridges have in common. */
export interface Site {
  field: HeightField;
  lattice: Lattice;
  headings: Headings;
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
  private node = 0;
  private height = 0;
  private readonly lattice: Lattice;
  private readonly clearance: Clearance;

  private constructor(
    readonly kind: SpanKind,
    settings: SpanSettings,
    private readonly site: Site,
    /** One fan for all nodes or, when sampled, one for each place in the tile. */
    private readonly fans: Record<Direction, Fan[]>,
  ) {
    this.lattice = site.lattice;
    this.costs = new MoveCosts(settings, site.slopeExponent);
    this.minRun = Math.max(settings.minLength - SLACK, site.lattice.spacing);
    this.maxRun = settings.maxLength + SLACK;
    this.isSampled = fans.leaving.length > 1;
    this.clearance = new Clearance(site.field, site.lattice, kind === 'tunnel' ? 1 : -1, settings.clearance);
  }

  static *on(site: Site, kind: SpanKind, settings: SpanSettings, effort: Effort): Work<Spans> {
    const ends = yield* everyEnd(site.lattice, settings, site.headings, effort);
    const { samples = Infinity } = settings;
    if (samples >= ends.length) {
      const fans = yield* fansOf([ends], site.headings, effort);
      return new Spans(kind, settings, site, { leaving: fans, arriving: fans });
    }
    const { leaving, arriving } = yield* sampleEnds(ends, samples, effort);
    return new Spans(kind, settings, site, {
      leaving: yield* fansOf(leaving, site.headings, effort),
      arriving: yield* fansOf(arriving, site.headings, effort),
    });
  }

  moveTo(node: number): void {
    this.node = node;
    this.column = this.lattice.columnOf(node);
    this.row = this.lattice.rowOf(node);
    this.height = this.lattice.heights[node];
  }

  /** The offsets at which the spans of this node end, or start. Some may be off the lattice. */
  fan(direction: Direction): Fan {
    return this.fans[direction][this.isSampled ? tileOf(this.column, this.row) : 0];
  }

  /** The node at an offset, or -1 off the lattice. */
  endAt(dx: number, dy: number): number {
    const { columns, rows, stride } = this.lattice;
    const column = this.column + dx;
    const row = this.row + dy;
    return column >= 0 && row >= 0 && column < columns && row < rows ? this.node + dy * stride + dx : -1;
  }

  /**
   * The cost of the span to the node at an offset, `cells` away. Infinity if it is barred or would
   * not come in under `budget`. The cheap tests come first, and the ground and the zones last.
   */
  costTo(dx: number, dy: number, cells: number, budget: number, effort: Effort): number {
    const { lattice, costs, clearance, height } = this;
    const end = this.node + dy * lattice.stride + dx;
    const run = cells * lattice.spacing;
    const rise = lattice.heights[end] - height;
    const grade = Math.abs(rise) / run;
    if (!(grade <= costs.gradeLimit) || run * costs.rateAtLeast(grade) >= budget) return Infinity;

    clearance.looks = 0;
    const isClear = clearance.holds(this.column, this.row, height, dx, dy, cells, rise);
    effort.spent += 4 + clearance.looks;
    if (!isClear) return Infinity;
    const cost =
      costs.exact(run, Math.abs(rise)) + this.site.obstacles.spanToll(this.node, end, this.kind, effort);
    return cost < budget ? cost : Infinity;
  }
}
