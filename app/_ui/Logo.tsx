import Link from 'next/link';
import type { MouseEvent, ReactNode } from 'react';
import styles from './controls.module.css';

export function Logo({ onClick }: { onClick?(event: MouseEvent): void }): ReactNode {
  return (
    <Link href="/" className={styles.logo} title="All scenarios" prefetch={false} onClick={onClick}>
      Trasa
    </Link>
  );
}
