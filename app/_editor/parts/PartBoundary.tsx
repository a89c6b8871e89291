import type { ReactNode } from 'react';
import { Boundary } from '../../_ui/Boundary';
import { Button } from '../../_ui/Button';
import styles from './panels.module.css';

/** Where one part of the editor fails, the others go on, and edits are still saved. */
export function PartBoundary({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <Boundary
      fallback={(fault, retry) => (
        <div className={styles.failedPart} role="alert">
          <p>
            <strong>{name} could not be shown.</strong> Nothing is lost. If it began with your last edit, undo
            that. Then try again.
          </p>
          <small>{fault}</small>
          <Button onClick={retry}>Try again</Button>
        </div>
      )}
    >
      {children}
    </Boundary>
  );
}
