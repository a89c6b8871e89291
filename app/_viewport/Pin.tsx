import { useLayoutEffect, useRef, type PointerEvent, type ReactNode } from 'react';
import type { Point } from '@/lib/geometry/point';
import { drawnHeight } from '@/lib/landscape/drape';
import { isDrag } from './pointer';
import { useView } from './view';
import styles from './viewport.module.css';

export interface PinDrag {
  move(point: Point): void;
  drop(point: Point): void;
  cancel(): void;
}

interface PinProps {
  point: Point;
  label: string;
  look: 'end' | 'via' | 'corner' | 'insert';
  selected?: boolean;
  children?: ReactNode;
  onClick(): void;
  drag?: PinDrag;
}

interface Grip {
  pressed: PointerEvent;
  /** From the pointer to the pin's centre, so that the pin does not jump when it is picked up. */
  offset: Point;
  /** Where it was last dragged to. Null until the press has become a drag. */
  reached: Point | null;
}

/** A button that stands on the ground, and may be dragged over it. Escape puts it back. */
export function Pin({
  point: { x, y },
  label,
  look,
  selected,
  children,
  onClick,
  drag,
}: PinProps): ReactNode {
  const view = useView();
  const button = useRef<HTMLButtonElement>(null);
  const grip = useRef<Grip>(null);
  const wasDragged = useRef(false);

  useLayoutEffect(() => {
    const z = drawnHeight(view.landscape.field, x, y, view.landscape.range.min);
    const place = (): void => {
      const at = view.toScreen({ x, y, z });
      if (!button.current) return;
      button.current.style.visibility = at ? 'visible' : 'hidden';
      if (at) button.current.style.translate = `calc(${at.x}px - 50%) calc(${at.y}px - 50%)`;
    };
    place();
    return view.onFrame(place);
  }, [view, x, y]);

  function press(event: PointerEvent): void {
    wasDragged.current = false;
    if (!drag || event.button !== 0) return;
    const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
    const offset = { x: left + width / 2 - event.clientX, y: top + height / 2 - event.clientY };
    grip.current = { pressed: event, offset, reached: null };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function move(event: PointerEvent): void {
    const held = grip.current;
    if (!held || (!held.reached && !isDrag(held.pressed, event))) return;
    wasDragged.current = true;
    held.reached =
      view.pick({ clientX: event.clientX + held.offset.x, clientY: event.clientY + held.offset.y }) ??
      held.reached;
    if (held.reached) drag?.move(held.reached);
  }

  function letGo(keep: boolean): void {
    const reached = grip.current?.reached;
    grip.current = null;
    if (reached && keep) drag?.drop(reached);
    else if (reached) drag?.cancel();
  }

  return (
    <button
      ref={button}
      type="button"
      className={`${styles.pin} ${styles[look]}`}
      aria-label={label}
      title={label}
      data-selected={selected}
      tabIndex={look === 'end' || look === 'via' ? 0 : -1}
      onPointerDown={press}
      onPointerMove={move}
      onPointerUp={() => letGo(true)}
      onPointerCancel={() => letGo(false)}
      onKeyDown={({ key }) => key === 'Escape' && letGo(false)}
      onClick={({ detail }) => (detail === 0 || !wasDragged.current) && onClick()}
    >
      {children}
    </button>
  );
}
