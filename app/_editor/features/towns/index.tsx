import { Trash2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { BuiltUp } from '@/lib/landscape/buildings/districts';
import { removeRecords } from '@/lib/scenario/edits/record-edits';
import { importedFootprintsOf } from '@/lib/scenario/inhabited';
import { footprintsIn } from '@/lib/scenario/records/building-set';
import { townPlansOf } from '@/lib/scenario/town-plans';
import { IconButton } from '../../../_ui/Button';
import { formatNumber } from '../../../_ui/format';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import type { Feature } from '../../parts/feature';
import styles from '../../parts/panels.module.css';
import { Section } from '../../parts/Section';

export const TOWNS: Feature = { panels: { sites: BuildingList }, useScenery: useBuiltUp };

/** Undefined where there is nothing to draw, so that none of the code that draws it is loaded. */
function useBuiltUp(): { builtUp?: BuiltUp } {
  const plans = useEditorState((state) => townPlansOf(state.scenario));
  const outlines = useEditorState((state) => importedFootprintsOf(state.scenario));
  return useMemo(
    () => (plans.length > 0 || outlines ? { builtUp: { plans, outlines: outlines ?? [] } } : {}),
    [plans, outlines],
  );
}

function BuildingList(): ReactNode {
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
                  onClick={() => removeRecords(doc, 'buildings', [set.id])}
                />
              </IfEditing>
            </div>
          </li>
        ))}
      </ul>
    </Section>
  );
}
