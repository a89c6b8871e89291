import type { ReactNode } from 'react';
import { SYSTEM_IDS, type SystemId } from '@/lib/scenario/units';
import { SelectField } from './choices';
import styles from './controls.module.css';
import { chooseUnits, useUnits } from './use-units';

const LABELS: Record<SystemId, string> = { metric: 'Metric', us: 'US units' };
const HELP = 'Only what this browser shows. Map coordinates stay in metres, and files do not change.';

/** For a bar, where there is no room for a label. */
export function UnitsChoice(): ReactNode {
  return (
    <select
      className={`${styles.select} ${styles.compact}`}
      aria-label="Units"
      title={`Units. ${HELP}`}
      value={useUnits().id}
      onChange={({ target }) => chooseUnits(target.value as SystemId)}
    >
      {SYSTEM_IDS.map((id) => (
        <option key={id} value={id}>
          {LABELS[id]}
        </option>
      ))}
    </select>
  );
}

export function UnitsField(): ReactNode {
  return (
    <SelectField label="Units" options={LABELS} value={useUnits().id} help={HELP} onChange={chooseUnits} />
  );
}
