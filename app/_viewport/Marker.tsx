import type { ReactNode } from 'react';
import type { Point3 } from '@/lib/geometry/point';
import { useAnchor } from './use-anchor';
import styles from './viewport.module.css';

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
