import type { ReactNode } from 'react';
import { Button } from './Button';
import styles from './controls.module.css';

interface WorkingProps {
  label: string;
  /** From 0 to 1, where it is known. */
  share?: number;
  onCancel(): void;
}

/** A job that is under way. */
export function Working({ label, share, onCancel }: WorkingProps): ReactNode {
  return (
    <div className={styles.working}>
      <span>{label}</span>
      <progress aria-label={label} value={share} />
      <Button onClick={onCancel}>Cancel</Button>
    </div>
  );
}
