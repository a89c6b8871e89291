import type { ReactNode } from 'react';
import styles from './controls.module.css';
import { Logo } from './Logo';

/** A page that has only one thing to say. */
export function PageMessage({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <main className={styles.pageMessage}>
      <Logo />
      <h1>{title}</h1>
      {children}
    </main>
  );
}
