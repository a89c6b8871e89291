import type { PropsWithChildren, ReactNode } from 'react';
import styles from './report.module.css';
import type { Subject } from './subject';

/** CSS pixels between the margins of A4 in landscape. Printed at full size, 96 of them are an inch. */
export const SHEET_WIDTH = 1016;

/** Begins a page. */
export function Sheet({
  subject,
  title,
  children,
}: PropsWithChildren<{ subject: Subject; title: string }>): ReactNode {
  return (
    <section className={styles.sheet} aria-label={title}>
      <header>
        <h2>{title}</h2>
        <p>
          {subject.scenario.name} · {subject.chosen.name} · {subject.date}
        </p>
      </header>
      {children}
    </section>
  );
}
