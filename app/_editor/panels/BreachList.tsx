import type { ReactNode } from 'react';
import type { Breach } from '@/lib/road';
import { withUnitsBound } from '../../_ui/format';
import { useUnits } from '../../_ui/use-units';
import styles from './panels.module.css';

const MOST_LISTED = 4;

export function BreachList({ breaches }: { breaches: readonly Breach[] }): ReactNode {
  const units = useUnits();
  const unlisted = breaches.length - MOST_LISTED;
  return (
    <div className={styles.fault} role="alert">
      <strong>This line breaks the rules</strong>
      {breaches.slice(0, MOST_LISTED).map(({ rule, from, message }, index) => (
        <p key={`${rule} ${index}`}>
          <span className={styles.muted}>From {units.length(from)}:</span>{' '}
          {withUnitsBound(units.sentence(message))}
        </p>
      ))}
      {unlisted > 0 && <p className={styles.muted}>And {unlisted} more.</p>}
    </div>
  );
}
