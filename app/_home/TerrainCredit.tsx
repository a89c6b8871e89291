import type { ReactNode } from 'react';
import { Disclosure } from '../_ui/Disclosure';
import styles from './import.module.css';

/** What the source of a terrain asks to have shown with it. */
export function TerrainCredit({ credit }: { credit?: string }): ReactNode {
  if (!credit) return null;
  return (
    <Disclosure title="Terrain credit">
      <p className={styles.credit}>{credit}</p>
    </Disclosure>
  );
}
