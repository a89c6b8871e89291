import { heightAt, type HeightField } from '../../terrain/height-field';
import { MoveCosts, SLACK } from './costs';
import type { Effort, Work } from './effort';
import type { Lattice } from './lattice';
import type { Headings } from './neighbourhood';
import type { Obstacles } from './obstacles';
import type { SpanSettings } from './settings';
import { everyEnd, sampleEnds, tileOf, type SpanEnd } from './span-ends';

export type SpanKind = 'tunnel' | 'bridge';
export type Direction = 'leaving' | 'arriving';

/** Near an end, the clearance asked for is this share of the distance to it. */
const PORTAL_TAPER = 0.1;

interface Fan {
  first: Int32Array;
  dx: Int32Array;
  dy: Int32Array;
  run: Float64Array;
}
function fanOf(ends: SpanEnd[], count: number, spacing: number): Fan {
  const sorted = ends.toSorted((a, b) => a.heading - b.heading);
  const first = new Int32Array(count + 1);
  for (const end of ends) first[end.heading + 1]++;
  for (let i = 0; i < count; i++) first[i + 1] += first[i];
  return {
    first,
    dx: Int32Array.from(sorted, (e) => e.dx),
    dy: Int32Array.from(sorted, (e) => e.dy),
    run: Float64Array.from(sorted, (e) => Math.sqrt(e.dx * e.dx + e.dy * e.dy) * spacing),
  };
}

export interface Site {
  field: HeightField;
  lattice: Lattice;
  headings: Headings;
  obstacles: Obstacles;
}

/** The tunnels, or the bridges, of a lattice. There are far too many to store, so they are found on demand. */
export class Spans {
  /** What `findEnds` found: the far nodes, and just under the cost of the span to each. */
  readonly ends: Int32Array;
  readonly costsAtLeast: Float64Array;
  readonly costs: MoveCosts;
  /** The shortest run, m. */
  readonly minRun: number;
  readonly isSampled: boolean;
  private readonly fans: Record<Direction, Fan[]>;
  /** 1 where the ground must be above the chord, and -1 where below. */
  private readonly side: number;

  private constructor(
    readonly kind: SpanKind,
    private readonly settings: SpanSettings,
    slopeExponent: number,
    private readonly site: Site,
    ends: SpanEnd[],
  ) {
    this.costs = new MoveCosts(settings, slopeExponent);
    this.side = kind === 'tunnel' ? 1 : -1;
    this.minRun = Math.max(settings.minLength - SLACK, site.lattice.spacing);
    this.ends = new Int32Array(ends.length);
    this.costsAtLeast = new Float64Array(ends.length);
    const { samples = Infinity } = settings;
    this.isSampled = samples < ends.length;
    const lists = this.isSampled ? sampleEnds(ends, samples) : { leaving: [ends], arriving: [ends] };
    const toFan = (list: SpanEnd[]): Fan => fanOf(list, site.headings.count, site.lattice.spacing);
    this.fans = { leaving: lists.leaving.map(toFan), arriving: lists.arriving.map(toFan) };
  }

  static *on(
    site: Site,
    kind: SpanKind,
    settings: SpanSettings,
    slopeExponent: number,
    effort: Effort,
  ): Work<Spans> {
    const ends = yield* everyEnd(site.lattice, settings, site.headings, effort);
    return new Spans(kind, settings, slopeExponent, site, ends);
  }

  /** Lists the ends in one heading that the cheap tests cannot rule out, and returns how many. */
  findEnds(node: number, heading: number, direction: Direction, effort: Effort): number {
    const { lattice } = this.site;
    const { heights, columns, rows, stride } = lattice;
    const [column, row] = [lattice.columnOf(node), lattice.rowOf(node)];
    const { first, dx, dy, run } = this.fans[direction][this.isSampled ? tileOf(column, row) : 0];
    let count = 0;
    for (let i = first[heading]; i < first[heading + 1]; i++) {
      const x = column + dx[i];
      const y = row + dy[i];
      if (x < 0 || y < 0 || x >= columns || y >= rows) continue;
      const end = node + dy[i] * stride + dx[i];
      const grade = Math.abs(heights[end] - heights[node]) / run[i];
      if (!(grade <= this.costs.gradeLimit)) continue;
      this.ends[count] = end;
      this.costsAtLeast[count++] = run[i] * this.costs.rateAtLeast(grade);
    }
    effort.spent += 2 + (first[heading + 1] - first[heading]) / 2;
    return count;
  }

  /** The whole cost of a span that `findEnds` listed, or Infinity where the ground or a zone bars it. */
  costBetween(a: number, b: number, effort: Effort): number {
    if (!this.clearsGround(Math.min(a, b), Math.max(a, b), effort)) return Infinity;
    const { lattice, obstacles } = this.site;
    const rise = Math.abs(lattice.heights[a] - lattice.heights[b]);
    return this.costs.exact(lattice.distance(a, b), rise) + obstacles.spanToll(a, b, this.kind, effort);
  }

  private clearsGround(from: number, to: number, effort: Effort): boolean {
    const { field, lattice } = this.site;
    const { spacing, heights } = lattice;
    const column = lattice.columnOf(from);
    const row = lattice.rowOf(from);
    const dx = lattice.columnOf(to) - column;
    const dy = lattice.rowOf(to) - row;
    const cells = Math.sqrt(dx * dx + dy * dy);
    const parts = Math.max(2, Math.ceil(cells));
    const taper = (PORTAL_TAPER * cells * spacing) / parts;
    const rise = heights[to] - heights[from];
    // From both ends inwards, since most spans fail near a portal.
    for (let turn = 0; turn < parts - 1; turn++) {
      const fromEnd = (turn >> 1) + 1;
      const share = (turn & 1 ? parts - fromEnd : fromEnd) / parts;
      const x = lattice.west + (column + dx * share) * spacing;
      const y = lattice.south + (row + dy * share) * spacing;
      const gap = this.side * (heightAt(field, x, y) - heights[from] - rise * share);
      effort.spent += 2;
      if (!(gap >= Math.min(this.settings.clearance, taper * fromEnd) - SLACK)) return false;
    }
    return true;
  }
}
