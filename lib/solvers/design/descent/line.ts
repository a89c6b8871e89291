import { wrapAngle } from '../../../geometry/angle';
import type { Point3 } from '../../../geometry/point';
import { atan2 } from '../../../geometry/trig';

/** A road as a run of samples. Segment `i` joins samples `i` and `i + 1`. */
export class Line {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly z: Float64Array;

  constructor(readonly count: number) {
    this.x = new Float64Array(count);
    this.y = new Float64Array(count);
    this.z = new Float64Array(count);
  }

  static through(points: readonly Point3[]): Line {
    const line = new Line(points.length);
    points.forEach(({ x, y, z }, index) => line.set(index, x, y, z));
    return line;
  }

  set(index: number, x: number, y: number, z: number): void {
    this.x[index] = x;
    this.y[index] = y;
    this.z[index] = z;
  }

  at(index: number): Point3 {
    return { x: this.x[index], y: this.y[index], z: this.z[index] };
  }

  points(): Point3[] {
    return Array.from({ length: this.count }, (_, index) => this.at(index));
  }
}

/** A line's lengths and angles. */
export class LineGeometry {
  /** Of each segment: plan length, unit direction, and rise over run. */
  readonly length: Float64Array;
  readonly east: Float64Array;
  readonly north: Float64Array;
  readonly slope: Float64Array;
  /** Radians, with no jump at a full turn. */
  readonly heading: Float64Array;
  /** Of each sample. */
  readonly s: Float64Array;

  constructor(readonly line: Line) {
    const { x, y, z, count } = line;
    [this.length, this.east, this.north, this.slope, this.heading] = [0, 1, 2, 3, 4].map(
      () => new Float64Array(count - 1),
    );
    this.s = new Float64Array(count);
    for (let index = 0; index < count - 1; index++) {
      const dx = x[index + 1] - x[index];
      const dy = y[index + 1] - y[index];
      const length = Math.max(1e-6, Math.sqrt(dx * dx + dy * dy));
      const before = index > 0 ? this.heading[index - 1] : 0;
      this.length[index] = length;
      this.east[index] = dx / length;
      this.north[index] = dy / length;
      this.slope[index] = (z[index + 1] - z[index]) / length;
      this.heading[index] = before + wrapAngle(atan2(dy, dx) - before);
      this.s[index + 1] = this.s[index] + length;
    }
  }

  get total(): number {
    return this.s[this.s.length - 1];
  }

  /** The metres that a sample stands for. */
  shareOf(sample: number): number {
    const { s } = this;
    return (s[Math.min(s.length - 1, sample + 1)] - s[Math.max(0, sample - 1)]) / 2;
  }

  headingAt(sample: number): number {
    const { heading } = this;
    return (heading[Math.max(0, sample - 1)] + heading[Math.min(heading.length - 1, sample)]) / 2;
  }

  /** 0 at the ends. */
  curvatureAt(sample: number): number {
    const { heading } = this;
    return sample > 0 && sample < heading.length
      ? (heading[sample] - heading[sample - 1]) / this.shareOf(sample)
      : 0;
  }
}

/** Reads values that are known at rising stations `s` at other rising stations, on a curve that keeps their slope. */
export function interpolate(
  s: ArrayLike<number>,
  values: ArrayLike<number>,
  at: readonly number[],
): number[] {
  const last = s.length - 1;
  const chord = (index: number): number => (values[index + 1] - values[index]) / (s[index + 1] - s[index]);
  const slopeAt = (index: number): number => {
    if (index === 0 || index === last) return chord(Math.min(index, last - 1));
    const share = (s[index] - s[index - 1]) / (s[index + 1] - s[index - 1]);
    return (1 - share) * chord(index - 1) + share * chord(index);
  };
  let index = 0;
  return at.map((station) => {
    while (index < last - 1 && s[index + 1] < station) index++;
    const span = s[index + 1] - s[index];
    const t = (station - s[index]) / span;
    const bow = (1 - t) * (slopeAt(index) - chord(index)) - t * (slopeAt(index + 1) - chord(index));
    return values[index] + span * t * (chord(index) + (1 - t) * bow);
  });
}
