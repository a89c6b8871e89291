import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { deleteBuildingSet } from '@/lib/scenario/edits/building-edits';
import { footprintsIn } from '@/lib/scenario/records/building-set';
import { IconButton } from '../../_ui/Button';
import { formatNumber } from '../../_ui/format';
import { useEditor, useEditorState } from '../context';
import { IfEditing } from '../editing';
import styles from '../panels/panels.module.css';
import { Section } from '../panels/Section';

export function BuildingList(): ReactNode {
  const { doc } = useEditor();
  const sets = useEditorState((state) => state.scenario.buildings);
  if (!sets) return null;
  return (
    <Section title="Imported buildings">
      <ul className={styles.items}>
        {sets.map((set) => (
          <li key={set.id}>
            <div className={`${styles.item} ${styles.inset}`}>
              <span className={styles.title}>{set.name}</span>
              <span className={styles.muted}>{formatNumber(footprintsIn(set).length)}</span>
              <IfEditing>
                <IconButton
                  icon={Trash2}
                  label={`Delete ${set.name}`}
                  onClick={() => deleteBuildingSet(doc, set.id)}
                />
              </IfEditing>
            </div>
          </li>
        ))}
      </ul>
    </Section>
  );
}
