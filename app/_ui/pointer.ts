/** A hand that means to click still moves this many pixels. */
const CLICK_SLACK = { mouse: 4, finger: 10 };

export type Pointer = Pick<PointerEvent, 'clientX' | 'clientY'>;

export function isDrag(from: Pointer & { pointerType?: string }, to: Pointer): boolean {
  const slack = from.pointerType === 'touch' ? CLICK_SLACK.finger : CLICK_SLACK.mouse;
  return Math.hypot(to.clientX - from.clientX, to.clientY - from.clientY) > slack;
}
