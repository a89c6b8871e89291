import { useEffect, useEffectEvent, useRef, type DOMAttributes, type PointerEvent } from 'react';
import type { Point } from '@/lib/geometry/point';
import { isDrag, type Pointer } from './pointer';

export interface Drag<Place> {
  start(place: Place): void;
  move(place: Place): void;
  drop(): void;
  cancel(): void;
}

interface Grip {
  pressed: PointerEvent;
  /** From the pointer to the button's centre, so that it does not jump when it is picked up. */
  offset: Point;
  /** False until the press has become a drag. */
  isMoving: boolean;
  cancel(): void;
}

/** The handlers of a button that can be clicked or dragged. */
export function useGrip<Place>(
  locate: (centre: Pointer) => Place | null,
  onClick: () => void,
  drag?: Drag<Place>,
): DOMAttributes<HTMLElement> {
  const grip = useRef<Grip>(null);
  const wasDragged = useRef(false);

  function letGo(keep: boolean): void {
    const held = grip.current;
    grip.current = null;
    if (held?.isMoving && keep && drag) drag.drop();
    else if (held?.isMoving) held.cancel();
  }

  // A button that goes while it is held gets no release.
  const giveUp = useEffectEvent(() => letGo(false));
  useEffect(() => () => giveUp(), []);

  return {
    onPointerDown(event) {
      wasDragged.current = false;
      if (!drag || event.button !== 0) return;
      const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
      const offset = { x: left + width / 2 - event.clientX, y: top + height / 2 - event.clientY };
      grip.current = { pressed: event, offset, isMoving: false, cancel: drag.cancel };
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove(event) {
      const held = grip.current;
      if (!held || (!held.isMoving && !isDrag(held.pressed, event))) return;
      wasDragged.current = true;
      const centre = { clientX: event.clientX + held.offset.x, clientY: event.clientY + held.offset.y };
      const place = locate(centre);
      if (!place) return;
      if (held.isMoving) drag?.move(place);
      else drag?.start(place);
      held.isMoving = true;
    },
    onPointerUp: () => letGo(true),
    onPointerCancel: () => letGo(false),
    onClick: ({ detail }) => (detail === 0 || !wasDragged.current) && onClick(),
  };
}
