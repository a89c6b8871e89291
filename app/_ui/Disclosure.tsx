import type { ReactNode } from 'react';
import styles from './controls.module.css';

export function Disclosure({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details className={styles.disclosure}>
      <summary>{title}</summary>
      <div role="group" aria-label={title}>
        {children}
      </div>
    </details>
  );
}
