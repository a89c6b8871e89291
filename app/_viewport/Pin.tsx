import type { ReactNode } from 'react';
import type { Point } from '@/lib/geometry/point';
import { useGrip, type Drag } from '../_ui/use-grip';
import { useGroundAnchor } from './use-anchor';
import { useView } from './view';
import styles from './viewport.module.css';

export type PinDrag = Drag<Point>;

interface PinProps {
  point: Point;
  label: string;
  look: 'end' | 'via' | 'site' | 'corner' | 'intersection' | 'insert';
  selected?: boolean;
  children?: ReactNode;
  onClick(): void;
  drag?: PinDrag;
}

/** A button that stands on the ground, and may be dragged over it. Escape puts it back. */
export function Pin({ point, label, look, selected, children, onClick, drag }: PinProps): ReactNode {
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
      tabIndex={look === 'end' || look === 'via' ? 0 : -1}
      {...grip}
    >
      {children}
    </button>
  );
}
