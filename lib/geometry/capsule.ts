import type { Point } from './point';
import { boxAround, gapBetween, TOUCH, type Box, type Interval } from './segment';

/** The points within `radius` of a segment: one piece of a line with a width and round ends. */
export class Capsule {
  readonly box: Box;
  private readonly length: number;
  /** The unit vector from start to end. */
  private readonly axisX: number;
  private readonly axisY: number;

  constructor(
    readonly start: Point,
    readonly end: Point,
    readonly radius: number,
  ) {
    this.box = boxAround([start, end], radius + TOUCH);
    this.length = Math.hypot(end.x - start.x, end.y - start.y);
    this.axisX = this.length > 0 ? (end.x - start.x) / this.length : 1;
    this.axisY = this.length > 0 ? (end.y - start.y) / this.length : 0;
  }

  comesWithin(a: Point, b: Point, margin: number): boolean {
    return gapBetween(a, b, this.start, this.end) <= this.radius + margin + TOUCH;
  }

  /** The part of the segment from `a` to `b` that is inside or on the boundary, or null. */
  overlap(a: Point, b: Point): Interval | null {
    const { start, axisX, axisY, length } = this;
    const radius = this.radius + TOUCH;
    const across = (a.y - start.y) * axisX - (a.x - start.x) * axisY;
    const acrossStep = (b.y - a.y) * axisX - (b.x - a.x) * axisY;
    if (Math.min(across, across + acrossStep) > radius) return null;
    if (Math.max(across, across + acrossStep) < -radius) return null;
    const along = (a.x - start.x) * axisX + (a.y - start.y) * axisY;
    const alongStep = (b.x - a.x) * axisX + (b.y - a.y) * axisY;
    if (Math.min(along, along + alongStep) > length + radius) return null;
    if (Math.max(along, along + alongStep) < -radius) return null;

    // A capsule is convex, so what its rectangle and its two discs hold is one interval.
    const inside = { from: 0, to: 1 };
    keepBetween(inside, along, alongStep, 0, length);
    keepBetween(inside, across, acrossStep, -radius, radius);
    if (inside.from > inside.to) {
      inside.from = Infinity;
      inside.to = -Infinity;
    }
    addDisc(inside, along, across, alongStep, acrossStep, radius);
    addDisc(inside, along - length, across, alongStep, acrossStep, radius);
    return inside.from <= inside.to ? inside : null;
  }
}

/** Narrows the interval to where value + t · step lies in [low, high]. */
function keepBetween(interval: Interval, value: number, step: number, low: number, high: number): void {
  if (step === 0) {
    if (value < low || value > high) interval.from = Infinity;
    return;
  }
  interval.from = Math.max(interval.from, ((step > 0 ? low : high) - value) / step);
  interval.to = Math.min(interval.to, ((step > 0 ? high : low) - value) / step);
}

/** Widens the interval to where (x, y) + t · (dx, dy) lies in a disc about the origin. */
function addDisc(interval: Interval, x: number, y: number, dx: number, dy: number, radius: number): void {
  const lengthSquared = dx * dx + dy * dy;
  const nearest = lengthSquared > 0 ? -(x * dx + y * dy) / lengthSquared : 0;
  const room = radius * radius - (x + nearest * dx) ** 2 - (y + nearest * dy) ** 2;
  if (room < 0) return;
  const half = lengthSquared > 0 ? Math.sqrt(room / lengthSquared) : 1;
  const from = Math.max(0, nearest - half);
  const to = Math.min(1, nearest + half);
  if (from > to) return;
  // A tangent meets the disc at one point. The TOUCH in the radius would make that a chord of millimetres.
  const isTangent = lengthSquared > 0 && room < 4 * TOUCH * (radius - TOUCH);
  const contact = Math.max(from, Math.min(to, nearest));
  interval.from = Math.min(interval.from, isTangent ? contact : from);
  interval.to = Math.max(interval.to, isTangent ? contact : to);
}
