import { clamp } from '@/lib/geometry/clamp';
import { distance, type Point } from '@/lib/geometry/point';

/** What mouse and fingers ask of a camera. Places are in pixels of the window. */
export interface Gestures {
  /** A drag or a gesture of two fingers begins. */
  hold(at: Point): void;
  drag(from: Point, to: Point): void;
  /** A drag with the right button, in pixels. */
  swing(by: Point): void;
  /** Radians clockwise. */
  twist(angle: number): void;
  /** Below 1 is nearer. */
  zoom(at: Point, factor: number): void;
}

/** Pixels of scrolling that halve or double the distance. */
const WHEEL_OCTAVE = 400;
/** A touchpad's pinch comes as a scroll with Ctrl, in much smaller steps. */
const PINCH_GAIN = 6;
const PIXELS_A_LINE = 33;
/** Pixels that two fingers move before it is clear whether they pinch or tilt. */
const UNDECIDED = 12;

/** Turns an element's pointer events into gestures, until `signal` aborts. */
export function listenForGestures(surface: HTMLElement, gestures: Gestures, signal: AbortSignal): void {
  const pointers = new Map<number, Point>();
  let began: Point[] = [];
  let twoFingers: 'pinch' | 'tilt' | undefined;

  function regrip(): void {
    began = [...pointers.values()];
    twoFingers = undefined;
    if (began.length > 0) gestures.hold(middleOf(began));
  }

  function press(event: PointerEvent): void {
    surface.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, placeOf(event));
    regrip();
  }

  function move(event: PointerEvent): void {
    if (!pointers.has(event.pointerId)) return;
    const before = [...pointers.values()];
    const now = [...pointers.set(event.pointerId, placeOf(event)).values()];
    if (now.length > 1) return moveTwo(before, now);
    const [from, to] = [before[0], now[0]];
    if (event.buttons > 1 || event.ctrlKey || event.metaKey)
      gestures.swing({ x: to.x - from.x, y: to.y - from.y });
    else gestures.drag(from, to);
  }

  function moveTwo(latest: Point[], now: Point[]): void {
    const before = twoFingers ? latest : began;
    twoFingers ??= kindOf(began, now);
    const [from, to] = [middleOf(before), middleOf(now)];
    if (twoFingers === 'tilt') gestures.swing({ x: 0, y: to.y - from.y });
    if (twoFingers !== 'pinch') return;
    gestures.zoom(to, spanOf(before) / spanOf(now));
    gestures.twist(angleOf(now) - angleOf(before));
  }

  function release(event: PointerEvent): void {
    if (pointers.delete(event.pointerId)) regrip();
  }

  function scroll(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? PIXELS_A_LINE : 1) * (event.ctrlKey ? PINCH_GAIN : 1);
    gestures.zoom(placeOf(event), 2 ** clamp(pixels / WHEEL_OCTAVE, -2, 2));
  }

  surface.addEventListener('pointerdown', press, { signal });
  surface.addEventListener('pointermove', move, { signal });
  surface.addEventListener('pointerup', release, { signal });
  surface.addEventListener('pointercancel', release, { signal });
  surface.addEventListener('wheel', scroll, { signal, passive: false });
  surface.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
}

/** Two fingers that go up or down together tilt. */
function kindOf(began: Point[], now: Point[]): 'pinch' | 'tilt' | undefined {
  const moves = now.map(({ x, y }, finger) => ({ x: x - began[finger].x, y: y - began[finger].y }));
  if (moves.every(({ x, y }) => Math.hypot(x, y) < UNDECIDED)) return undefined;
  const isUpright = moves.every(({ x, y }) => Math.abs(y) > Math.abs(x));
  return isUpright && moves[0].y * moves[1].y > 0 ? 'tilt' : 'pinch';
}

function placeOf({ clientX, clientY }: MouseEvent): Point {
  return { x: clientX, y: clientY };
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
