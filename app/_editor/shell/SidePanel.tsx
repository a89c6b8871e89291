import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { hasTab, TABS, type Tab } from '@/lib/editor/panels';
import { IconButton } from '../../_ui/Button';
import { useEditor, useEditorState } from '../context';
import { ScenarioFields } from '../parts/editing';
import { PartBoundary } from '../parts/PartBoundary';
import { FEATURES } from './features';
import styles from './shell.module.css';

const ALL_TABS = TABS.flatMap((id) => FEATURES.flatMap(({ tab }) => (tab?.id === id ? tab : [])));

/** Beside the landscape. On an upright screen it is below, and can be folded down to its tabs. */
export function SidePanel(): ReactNode {
  const { panels, state } = useEditor();
  const shown = useEditorState((state) => state.tab);
  const isFolded = useEditorState((state) => state.isPanelFolded);
  const tabs = ALL_TABS.filter(({ id }) => hasTab(state, id));
  function open(tab: Tab): void {
    panels.show(tab);
    panels.fold(false);
  }
  return (
    <aside className={styles.side} data-folded={isFolded}>
      <nav className={styles.tabs} aria-label="Panels">
        {tabs.map(({ id, label, name, Badge }) => (
          <button key={id} aria-label={name} aria-pressed={id === shown} onClick={() => open(id)}>
            {label}
            {Badge && <Badge />}
          </button>
        ))}
        <span className={styles.fold}>
          <IconButton
            icon={isFolded ? ChevronUp : ChevronDown}
            label={isFolded ? 'Show the panel' : 'Hide the panel'}
            aria-expanded={!isFolded}
            onClick={() => panels.fold(!isFolded)}
          />
        </span>
      </nav>
      {tabs.map(({ id }) => (
        // Hidden and not removed, so that what was typed or opened there stays.
        <div key={id} className={styles.panel} hidden={id !== shown}>
          <PartBoundary name="This panel">
            <ScenarioFields>
              {FEATURES.map(({ panels: { [id]: Panel } = {} }, index) => Panel && <Panel key={index} />)}
            </ScenarioFields>
          </PartBoundary>
        </div>
      ))}
    </aside>
  );
}
