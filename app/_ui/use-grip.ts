import { useEffect, useEffectEvent, useRef, type DOMAttributes, type PointerEvent } from 'react';
import type { Point } from '@/lib/geometry/point';
import { isDrag, type Pointer } from './pointer';

export interface Drag<Place> {
  move(place: Place): void;
  drop(place: Place): void;
  cancel(): void;
}

interface Grip<Place> {
  pressed: PointerEvent;
  /** From the pointer to the button's centre, so that it does not jump when it is picked up. */
  offset: Point;
  /** Where it was last dragged to. Null until the press has become a drag. */
  reached: Place | null;
  cancel(): void;
}

/** The handlers of a button that can be clicked or dragged. Escape gives a drag up. */
export function useGrip<Place>(
  locate: (centre: Pointer) => Place | null,
  onClick: () => void,
  drag?: Drag<Place>,
): DOMAttributes<HTMLElement> {
  const grip = useRef<Grip<Place>>(null);
  const wasDragged = useRef(false);

  function letGo(keep: boolean): void {
    const held = grip.current;
    grip.current = null;
    if (held?.reached && keep && drag) drag.drop(held.reached);
    else if (held?.reached) held.cancel();
  }

  // A teammate may delete what is in hand, and then no release ever comes.
  const giveUp = useEffectEvent(() => letGo(false));
  useEffect(() => () => giveUp(), []);

  return {
    onPointerDown(event) {
      wasDragged.current = false;
      if (!drag || event.button !== 0) return;
      const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
      const offset = { x: left + width / 2 - event.clientX, y: top + height / 2 - event.clientY };
      grip.current = { pressed: event, offset, reached: null, cancel: drag.cancel };
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove(event) {
      const held = grip.current;
      if (!held || (!held.reached && !isDrag(held.pressed, event))) return;
      wasDragged.current = true;
      const centre = { clientX: event.clientX + held.offset.x, clientY: event.clientY + held.offset.y };
      held.reached = locate(centre) ?? held.reached;
      if (held.reached) drag?.move(held.reached);
    },
    onPointerUp: () => letGo(true),
    onPointerCancel: () => letGo(false),
    onKeyDown: ({ key }) => key === 'Escape' && letGo(false),
    onClick: ({ detail }) => (detail === 0 || !wasDragged.current) && onClick(),
  };
}
