import type { ReactNode } from 'react';
import styles from './controls.module.css';

interface DisclosureProps {
  title: string;
  /** What is set inside, to be seen while it is closed. */
  note?: string;
  /** What is inside needs the whole width, and is not indented. */
  isWide?: boolean;
  children: ReactNode;
}

export function Disclosure({ title, note, isWide, children }: DisclosureProps): ReactNode {
  return (
    <details className={styles.disclosure} data-wide={isWide}>
      <summary>
        {title}
        {note && <b>: {note}</b>}
      </summary>
      <div role="group" aria-label={title}>
        {children}
      </div>
    </details>
  );
}
