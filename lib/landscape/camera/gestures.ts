import { distance, type Point } from '../../geometry/point';
import type { Gestures } from './mode';

/** Pixels that two fingers move before it is clear whether they pinch or tilt. */
const UNDECIDED = 12;

/** Turns the moves of a mouse or of fingers into gestures, for whichever controller the rig then has. */
export class GestureRecogniser {
  private readonly pointers = new Map<number, Point>();
  private began: Point[] = [];
  private twoFingers?: 'pinch' | 'tilt';

  constructor(private readonly rig: { controller: Gestures }) {}

  press(id: number, at: Point): void {
    this.pointers.set(id, at);
    this.begin();
  }

  /** `isSecondary` is for the right button, or a key that stands for it. */
  move(id: number, to: Point, isSecondary = false): void {
    const from = this.pointers.get(id);
    if (!from) return;
    const before = [...this.pointers.values()];
    this.pointers.set(id, to);
    if (before.length > 1) this.moveTwo(before, [...this.pointers.values()]);
    else if (isSecondary) this.rig.controller.swing?.({ x: to.x - from.x, y: to.y - from.y });
    else this.rig.controller.drag?.(from, to);
  }

  release(id: number): void {
    if (this.pointers.delete(id)) this.begin();
  }

  private begin(): void {
    this.began = [...this.pointers.values()];
    this.twoFingers = undefined;
    if (this.began.length > 0) this.rig.controller.hold?.(middleOf(this.began));
  }

  private moveTwo(latest: Point[], now: Point[]): void {
    const { controller } = this.rig;
    const before = this.twoFingers ? latest : this.began;
    this.twoFingers ??= kindOf(this.began, now);
    const [from, to] = [middleOf(before), middleOf(now)];
    if (this.twoFingers === 'tilt') controller.swing?.({ x: 0, y: to.y - from.y });
    if (this.twoFingers !== 'pinch') return;
    controller.zoom?.(to, spanOf(before) / spanOf(now));
    controller.twist?.(angleOf(now) - angleOf(before));
  }
}

/** Two fingers that go up or down together tilt. */
function kindOf(began: Point[], now: Point[]): 'pinch' | 'tilt' | undefined {
  const moves = now.map(({ x, y }, finger) => ({ x: x - began[finger].x, y: y - began[finger].y }));
  if (moves.every(({ x, y }) => Math.hypot(x, y) < UNDECIDED)) return undefined;
  const isUpright = moves.every(({ x, y }) => Math.abs(y) > Math.abs(x));
  return isUpright && moves[0].y * moves[1].y > 0 ? 'tilt' : 'pinch';
}

function middleOf([a, b = a]: Point[]): Point {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

function spanOf([a, b]: Point[]): number {
  return Math.max(1, distance(a, b));
}

function angleOf([a, b]: Point[]): number {
  return Math.atan2(b.y - a.y, b.x - a.x);
}
