/** A hand that means to click still moves this many pixels. */
const CLICK_SLACK = 4;

export type Pointer = Pick<PointerEvent, 'clientX' | 'clientY'>;

export function isDrag(from: Pointer, to: Pointer): boolean {
  return Math.hypot(to.clientX - from.clientX, to.clientY - from.clientY) > CLICK_SLACK;
}
