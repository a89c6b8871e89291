import { useRef, type ReactNode } from 'react';
import { clamp } from '@/lib/geometry/clamp';
import styles from './dock.module.css';

/** Pixels. */
const LEAST_HEIGHT = 160;
const KEY_STEP = 40;
/** What the header, the dock's bars and a strip of the viewport keep. */
const KEPT_FREE = 260;

export function DockEdge({
  height,
  onResize,
}: {
  height: number;
  onResize(height: number): void;
}): ReactNode {
  /** The height that the dock would have with the pointer at the top of the window. */
  const grip = useRef<number>(null);
  const most = Math.max(height, window.innerHeight - KEPT_FREE);
  const resize = (to: number): void => onResize(Math.round(clamp(to, LEAST_HEIGHT, most)));
  return (
    <div
      className={styles.edge}
      role="separator"
      tabIndex={0}
      aria-label="Height of the sheets"
      aria-valuemin={LEAST_HEIGHT}
      aria-valuemax={most}
      aria-valuenow={height}
      onPointerDown={(event) => {
        grip.current = height + event.clientY;
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={({ clientY }) => grip.current !== null && resize(grip.current - clientY)}
      onLostPointerCapture={() => (grip.current = null)}
      onKeyDown={({ key }) => resize(height + ({ ArrowUp: KEY_STEP, ArrowDown: -KEY_STEP }[key] ?? 0))}
    />
  );
}
