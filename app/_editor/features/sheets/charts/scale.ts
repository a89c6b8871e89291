/** Maps values evenly to pixels. */
export class Scale {
  constructor(
    readonly low: number,
    readonly high: number,
    readonly lowPixel: number,
    readonly highPixel: number,
  ) {}

  /** Whichever way the axis runs. */
  get pixelsPerUnit(): number {
    return Math.abs((this.highPixel - this.lowPixel) / (this.high - this.low));
  }

  toPixel(value: number): number {
    return this.lowPixel + ((value - this.low) / (this.high - this.low)) * (this.highPixel - this.lowPixel);
  }

  toValue(pixel: number): number {
    return this.low + ((pixel - this.lowPixel) / (this.highPixel - this.lowPixel)) * (this.high - this.low);
  }

  /** Round values, at least `gap` pixels apart and never finer than 1, in a unit of this size. */
  ticks(gap: number, unitSize: number): number[] {
    const step = roundStep(gap / this.pixelsPerUnit, unitSize);
    const first = Math.ceil(this.low / step);
    const length = Math.floor(this.high / step) - first + 1;
    // Adding 0 turns −0 into 0.
    return Array.from({ length }, (_, index) => (first + index) * step + 0);
  }
}

/** The first of 1, 2, 5, 10, 20 and so on times `unitSize` that is at least `least`. */
export function roundStep(least: number, unitSize: number): number {
  const count = least / unitSize;
  const power = 10 ** Math.floor(Math.log10(Math.max(1, count)));
  return unitSize * power * ([1, 2, 5].find((digit) => digit * power >= count) ?? 10);
}

/** The `points` of an SVG polyline or polygon. */
export function pixelsOf(x: Scale, y: Scale, values: readonly (readonly [number, number])[]): string {
  return values
    .map(([across, up]) => `${x.toPixel(across).toFixed(1)},${y.toPixel(up).toFixed(1)}`)
    .join(' ');
}
