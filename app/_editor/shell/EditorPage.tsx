import { ChevronDown, ChevronUp } from 'lucide-react';
import { useEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { hasTab, TABS, type Tab } from '@/lib/editor/panels';
import { changeScenario } from '@/lib/scenario/edits/scenario-edits';
import { IconButton, Logo, NameField, UnitsChoice, useUnits } from '../../_ui';
import { useEditor, useEditorState } from '../context';
import { PartBoundary } from '../parts/PartBoundary';
import { ScenarioFields } from '../parts/editing';
import { isMeantForControl } from '../parts/keyboard';
import { Scene } from './Scene';
import { ShortcutsDialog } from './ShortcutsDialog';
import { FEATURES, Slot } from './features';
import controls from '../../_ui/controls.module.css';
import styles from './shell.module.css';

const ALL_TABS = TABS.flatMap((id) => FEATURES.flatMap(({ tab }) => (tab?.id === id ? tab : [])));

export function EditorPage(): ReactNode {
  const stage = useRef<HTMLElement>(null);
  useKeys();
  // Prices are written to suit the units too, in components that show no unit.
  useUnits();
  return (
    <div className={styles.page}>
      {/* Not a link: the address's fragment holds the scenario's key. */}
      <button className={styles.skip} onClick={() => stage.current?.focus()}>
        Skip to the terrain
      </button>
      <Header />
      <SidePanel />
      <main ref={stage} className={styles.stage} tabIndex={-1}>
        <Slot name="Banner" />
        <div className={styles.scene}>
          <PartBoundary name="The terrain">
            <Scene />
            <Slot name="Overlay" />
          </PartBoundary>
        </div>
        <Slot name="Dock" />
      </main>
      <ShortcutsDialog />
    </div>
  );
}

/** Hands the editor every key that is not meant for the control with the focus. */
function useKeys(): void {
  const { tools } = useEditor();
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const pressesButton = event.key === 'Enter' && document.activeElement?.matches('button, summary, a');
      if (!isMeantForControl(event) && !pressesButton) tools.press(event);
    };
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [tools]);
}

function Header(): ReactNode {
  const editor = useEditor();
  const name = useEditorState((state) => state.scenario.name);

  useEffect(() => {
    document.title = `${name} · Trasa`;
  }, [name]);
  const confirmLeaving = (event: MouseEvent): void => {
    const { keepsEdits, connection } = editor.session;
    const atRisk = connection.hasUnsavedEdits && editor.state.saveState !== 'saving';
    const fate = keepsEdits
      ? 'They stay in this browser until you open the scenario again.'
      : 'They will be lost.';
    if (atRisk && !confirm(`Your last edits are not saved yet. ${fate} Leave all the same?`))
      event.preventDefault();
  };

  return (
    <header className={styles.header}>
      <Logo onClick={confirmLeaving} />
      <h1>
        <ScenarioFields>
          <NameField
            label="Scenario name"
            name={name}
            onRename={(next) => changeScenario(editor.doc, { name: next })}
          />
        </ScenarioFields>
      </h1>
      <Slot name="Status" />
      <UnitsChoice />
      <div className={styles.files}>
        <Slot name="FileButton" />
      </div>
      <Slot name="MainButton" />
    </header>
  );
}

/** Beside the landscape. On an upright screen it is below, and can be folded down to its tabs. */
function SidePanel(): ReactNode {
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
        {tabs.map(({ id, label, name, icon: Icon, Badge }) => (
          <button
            key={id}
            className={controls.tab}
            aria-label={name}
            title={Icon ? label : undefined}
            aria-pressed={id === shown}
            onClick={() => open(id)}
          >
            {Icon ? <Icon className={styles.tabIcon} role="img" aria-label={label} /> : label}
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
