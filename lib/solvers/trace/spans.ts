import type { HeightField } from '../../terrain/height-field';
import { SLACK } from './costs';
import type { EffortCounter, Work } from './effort';
import { groundRange, HALF_SQUARE } from './ground-range';
import type { Address, TraceKernel, Travel } from './kernel';
import type { MoveContext } from './roads';
import type { SpanSettings } from './settings';
import { byPatch, everyEnd, gradeBoundsReach, sampleEnds, type SpanEnd } from './span-ends';

export type SpanKind = 'tunnel' | 'bridge';

/** What tunnels and bridges have in common. */
export interface SpanContext extends MoveContext {
  field: HeightField;
  graphAddress: Address;
  terrainAddress: Address;
}

/** The tunnels, or the bridges, of a lattice. */
export class Spans {
  private constructor(
    readonly kind: SpanKind,
    readonly isSampled: boolean,
    private readonly kernel: TraceKernel,
    private readonly address: Address,
  ) {}

  /** Adds them to the kernel's graph. */
  static *on(context: SpanContext, kind: SpanKind, span: SpanSettings, effort: EffortCounter): Work<Spans> {
    const { kernel, lattice, directions, settings } = context;
    const { exports } = kernel;
    const ends = yield* everyEnd(lattice, span, directions, effort);
    const { samples = Infinity } = span;
    const isSampled = samples < ends.length;
    const fans = isSampled ? yield* sampleEnds(ends, samples, effort) : [ends];
    const address = exports.addSpans(
      context.graphAddress,
      context.terrainAddress,
      exports.newCosts(span.maxGrade, span.lengthWeight, span.slopeWeight, settings.slopeExponent),
      kind === 'tunnel' ? 1 : -1,
      span.clearance,
      Math.max(span.minLength - SLACK, lattice.spacing),
      span.maxLength + SLACK,
      Math.max(...fans.map(({ length }) => length)),
    );
    const spans = new Spans(kind, isSampled, kernel, address);
    for (const fan of fans) {
      spans.addFan(fan, directions.count);
      kernel.charge(effort);
      if (effort.isDue) yield* effort.pause();
    }
    if (isSampled) return spans;
    const reach = gradeBoundsReach(span, lattice.spacing);
    if (reach !== null) yield* spans.addGradeBounds(context, reach, effort);
    while (!exports.addRing(address)) {
      kernel.charge(effort);
      if (effort.isDue) yield* effort.pause();
    }
    return spans;
  }

  /** The nodes in one direction that a span might join to this one. Most of the others are left out. */
  endsOf(node: number, direction: number, travel: Travel): number[] {
    const { exports } = this.kernel;
    const count = exports.listEnds(this.address, node, direction, travel);
    const ends: number[] = [];
    for (let i = 0; i < count; i++) ends.push(exports.listedEnd(this.address, i));
    return ends;
  }

  /** With its tolls. Infinity where no span joins the two nodes. */
  costOf(from: number, to: number): number {
    return this.kernel.exports.spanCost(this.address, from, to);
  }

  private *addGradeBounds({ field, lattice }: SpanContext, reach: number, effort: EffortCounter): Work {
    const { kernel } = this;
    const { lowest, highest } = yield* groundRange(field, lattice, HALF_SQUARE, effort);
    const summits = this.kind === 'tunnel' ? highest : lowest.map((height) => -height);
    kernel.exports.addGradeBounds(this.address, lattice.address, kernel.copyOf(summits), reach);
    effort.spent += 3 * lattice.size;
  }

  private addFan(ends: readonly SpanEnd[], directionCount: number): void {
    const { kernel } = this;
    const groups = Array.from({ length: directionCount }, (): SpanEnd[] => []);
    for (const end of ends) groups[end.direction].push(end);
    const sorted = this.isSampled ? groups.flat() : groups.flatMap((group) => group.sort(byPatch));
    kernel.exports.addFan(
      this.address,
      kernel.copyOf(new Int32Array(sorted.map(({ dx }) => dx))),
      kernel.copyOf(new Int32Array(sorted.map(({ dy }) => dy))),
      kernel.copyOf(new Int32Array(groups.map(({ length }) => length))),
      this.isSampled,
    );
  }
}
