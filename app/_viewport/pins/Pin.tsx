import { useLayoutEffect, useRef, type ReactNode, type RefObject } from 'react';
import type { Point, Point3 } from '@/lib/geometry/point';
import { useGrip, type Drag } from '../../_ui';
import { useView } from '../core/view';
import styles from './pins.module.css';

export type PinDrag = Drag<Point>;

interface PinProps {
  point: Point;
  label: string;
  look: 'end' | 'via' | 'site' | 'corner' | 'intersection' | 'insert';
  selected?: boolean;
  /** It has no part in what is being worked on. */
  isDimmed?: boolean;
  children?: ReactNode;
  onClick(): void;
  drag?: PinDrag;
}

/** A button that stands on the ground, and may be dragged over it. Escape puts it back. */
export function Pin({
  point,
  label,
  look,
  selected,
  isDimmed,
  children,
  onClick,
  drag,
}: PinProps): ReactNode {
  const view = useView();
  const grip = useGrip((pointer): Point | null => view.pick(pointer), onClick, drag);
  const button = useGroundAnchor<HTMLButtonElement>(point);

  return (
    <button
      ref={button}
      type="button"
      className={`${styles.pin} ${styles[look]}`}
      aria-label={label}
      title={label}
      data-fixed={!drag}
      data-selected={selected}
      data-dimmed={isDimmed}
      tabIndex={look === 'end' || look === 'via' ? 0 : -1}
      {...grip}
    >
      {children}
    </button>
  );
}

interface MarkerProps {
  point: Point3;
  label: string;
  caption: string;
}

/** A ring round a point of the scene. The pointer passes through it. */
export function Marker({ point, label, caption }: MarkerProps): ReactNode {
  const ring = useAnchor<HTMLDivElement>(point);
  return (
    <div ref={ring} className={styles.marker} role="img" aria-label={label}>
      <span>{caption}</span>
    </div>
  );
}

/** Keeps an element centred over a point of the scene. Moving it draws no new frame. */
function useAnchor<Anchored extends HTMLElement>({ x, y, z }: Point3): RefObject<Anchored | null> {
  const element = useRef<Anchored>(null);
  const view = useView();
  useLayoutEffect(() => {
    const place = (): void => {
      const at = view.toScreen({ x, y, z });
      if (!element.current) return;
      element.current.style.visibility = at ? 'visible' : 'hidden';
      if (at) element.current.style.translate = `calc(${at.x}px - 50%) calc(${at.y}px - 50%)`;
    };
    place();
    return view.onFrame(place);
  }, [view, x, y, z]);
  return element;
}

export function useGroundAnchor<Anchored extends HTMLElement>(point: Point): RefObject<Anchored | null> {
  return useAnchor(useView().onGround(point));
}
