import { useEffect, type MouseEvent, type ReactNode } from 'react';
import { encodePose } from '@/lib/collab/camera-pose';
import { renameScenario } from '@/lib/scenario/edits/scenario-edits';
import { Logo } from '../_ui/Logo';
import { NameField } from '../_ui/NameField';
import { UnitsChoice } from '../_ui/UnitsChoice';
import { useEditor, useEditorState } from './context';
import { ScenarioFields } from './editing';
import styles from './editor.module.css';
import { ExportButton } from './features/files/export/ExportButton';
import { ImportButton } from './features/files/import/ImportButton';
import { ReportButton } from './report/ReportButton';
import { ShareButton } from './sharing/ShareButton';
import { People } from './together/People';
import { SaveStatus } from './together/SaveStatus';

export function Header(): ReactNode {
  const editor = useEditor();
  const name = useEditorState((state) => state.scenario.name);
  const admission = useEditorState((state) => state.admission);

  useEffect(() => {
    document.title = `${name} · Trasa`;
  }, [name]);
  const confirmLeaving = (event: MouseEvent): void => {
    const { keepsEdits } = editor.session;
    const atRisk = editor.hasUnsavedEdits && editor.state.saveState !== 'saving';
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
      <SaveStatus />
      {!editor.versionId && <People />}
      <UnitsChoice />
      <div className={styles.files}>
        <ImportButton />
        <ReportButton />
        <ExportButton />
      </div>
      <ShareButton
        admission={admission}
        camera={() => (editor.camera ? encodePose(editor.camera) : '')}
        version={editor.versionId}
      />
    </header>
  );
}
