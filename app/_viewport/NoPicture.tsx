import type { ReactNode } from 'react';
import { Button } from '../_ui/Button';
import styles from './viewport.module.css';

interface NoPictureProps {
  /** Why the terrain is not drawn. */
  children: ReactNode;
  onRetry?(): void;
}

export function NoPicture({ children, onRetry }: NoPictureProps): ReactNode {
  return (
    <div className={styles.noPicture} role="alert">
      <p>{children}</p>
      {onRetry && <Button onClick={onRetry}>Draw it again</Button>}
    </div>
  );
}
