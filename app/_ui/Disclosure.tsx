import type { ReactNode } from 'react';
import styles from './controls.module.css';

interface DisclosureProps {
  title: string;
  /** What is set inside, to be seen while it is closed. */
  note?: string;
  /** What is inside needs the whole width, and is not indented. */
  isWide?: boolean;
  onToggle?(isOpen: boolean): void;
  children: ReactNode;
}

export function Disclosure({ title, note, isWide, onToggle, children }: DisclosureProps): ReactNode {
  return (
    <details
      className={styles.disclosure}
      data-wide={isWide}
      onToggle={({ currentTarget }) => onToggle?.(currentTarget.open)}
    >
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
