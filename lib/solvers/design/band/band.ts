import { clamp } from '../../../geometry/clamp';
import type { Point } from '../../../geometry/point';
import { cos, sin } from '../../../geometry/trig';
import { interpolate, Line, LineGeometry } from '../descent/line';
import type { StageParameters } from '../objective/stage';

/** How far a band reaches, and how finely it is divided. */
export interface BandSize {
  /** To each side. */
  offsets: number;
  /** In all. A multiple of 8. */
  levels: number;
  /** Scales the steps, and with them the gaps between offsets and between levels. */
  coarseness: number;
}

/** As in kernels/band. */
export const PARTS = 3;
const CLIMB = 4;
/** In least radii. Over a shorter step, no change of sway would be gentle enough. */
const SHORTEST_STEP = 0.28;
/** Steps along for each offset aside. The widest sway is then 28°. */
const STEPS_PER_OFFSET = 7.5;

/** A grid that follows a line: stations along it, offsets to its left, and levels above it. */
export class Band {
  readonly steps: number;
  /** Metres of a step, an offset and a level. */
  readonly step: number;
  readonly offset: number;
  readonly level: number;
  /** The line, with a sample for each part of each step. */
  readonly geometry: LineGeometry;
  /** For each sample, the unit vector along which its offsets lie. */
  readonly leftX: Float64Array;
  readonly leftY: Float64Array;

  constructor(
    { spacing, limits }: StageParameters,
    line: Line,
    readonly size: BandSize,
  ) {
    const { s, total } = new LineGeometry(line);
    const wanted = size.coarseness * Math.max(PARTS * spacing, SHORTEST_STEP * limits.radius);
    this.steps = Math.max(2, Math.floor(total / wanted));
    const step = (this.step = total / this.steps);
    this.offset = step / STEPS_PER_OFFSET;
    this.level = Math.min((limits.slope * step) / CLIMB, Math.min(limits.crest, limits.sag) * step ** 2);

    const even = new Line(PARTS * this.steps + 1);
    const stations = Array.from(even.x, (_, sample) => (sample * step) / PARTS);
    for (const axis of ['x', 'y', 'z'] as const) even[axis].set(interpolate(s, line[axis], stations));
    this.geometry = new LineGeometry(even);
    // Offsets that stood square to a winding line would cross each other.
    const reach = Math.round((PARTS * size.offsets * this.offset) / step / 2);
    const own = even.x.map((_, sample) => this.geometry.headingAt(sample));
    const headings = blurred(own, reach).map((heading, at) => clamp(heading, own[at] - 0.5, own[at] + 0.5));
    this.leftX = headings.map((heading) => -sin(heading));
    this.leftY = headings.map(cos);
  }

  pointAt(sample: number, metresLeft: number): Point {
    const { x, y } = this.geometry.line;
    return { x: x[sample] + metresLeft * this.leftX[sample], y: y[sample] + metresLeft * this.leftY[sample] };
  }

  /** The line through an offset and a level at each station, with its corners taken off. */
  lineThrough(offsets: ArrayLike<number>, levels: ArrayLike<number>): Line {
    const { line } = this.geometry;
    const [aside, up] = [offsets, levels].map((values) => {
      const straight = line.x.map((_, sample) => {
        const station = Math.min(this.steps - 1, Math.floor(sample / PARTS));
        return values[station] + (values[station + 1] - values[station]) * (sample / PARTS - station);
      });
      return straight.map((value, at) =>
        at > 0 && at < line.count - 1 ? (straight[at - 1] + value + straight[at + 1]) / 3 : value,
      );
    });
    const moved = new Line(line.count);
    for (let sample = 0; sample < line.count; sample++) {
      const { x, y } = this.pointAt(sample, aside[sample] * this.offset);
      moved.set(sample, x, y, line.z[sample] + up[sample] * this.level);
    }
    return moved;
  }
}

/** Each is the mean of those within `reach`. */
function blurred(values: Float64Array, reach: number): Float64Array {
  return values.map((_, at) => {
    const near = values.subarray(Math.max(0, at - reach), at + reach + 1);
    return near.reduce((sum, value) => sum + value) / near.length;
  });
}
