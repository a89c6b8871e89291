import { useEffect, type MouseEvent, type ReactNode } from 'react';
import { renameScenario } from '@/lib/scenario/edits/scenario-edits';
import { Logo } from '../../_ui/Logo';
import { NameField } from '../../_ui/NameField';
import { UnitsChoice } from '../../_ui/UnitsChoice';
import { useEditor, useEditorState } from '../context';
import { ScenarioFields } from '../parts/editing';
import { Slot } from './features';
import styles from './shell.module.css';

export function Header(): ReactNode {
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
            onRename={(next) => renameScenario(editor.doc, next)}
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
