import { Check, CloudOff, Link2, RefreshCw, TriangleAlert, type LucideIcon } from 'lucide-react';
import { useEffect, useState, type MouseEvent, type ReactNode } from 'react';
import { linkPath } from '@/lib/collab/api';
import type { SaveState } from '@/lib/collab/connection';
import { renameScenario } from '@/lib/scenario/edits/scenario-edits';
import { Button } from '../_ui/Button';
import { Dialog } from '../_ui/Dialog';
import { Logo } from '../_ui/Logo';
import { NameField } from '../_ui/NameField';
import { showNotice } from '../_ui/Notice';
import { useEditor, useEditorState } from './context';
import styles from './editor.module.css';

const SAVE_STATES: Record<SaveState, [LucideIcon, string]> = {
  saved: [Check, 'Saved'],
  saving: [RefreshCw, 'Saving…'],
  offline: [CloudOff, 'Offline. Keep this tab open to save your edits'],
  refused: [TriangleAlert, 'Not saved: the server refused. Reload the page'],
};

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

export function Header(): ReactNode {
  const editor = useEditor();
  const name = useEditorState((state) => state.scenario.name);
  const saveState = useEditorState((state) => state.saveState);
  const [SaveIcon, saveLabel] = SAVE_STATES[saveState];

  useEffect(() => {
    document.title = `${name} · Trasa`;
  }, [name]);
  useEffect(() => {
    const warn = (event: Event): void => {
      if (editor.hasUnsavedEdits) event.preventDefault();
    };
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [editor]);
  const confirmLeaving = (event: MouseEvent): void => {
    const atRisk = editor.hasUnsavedEdits && saveState !== 'saving';
    if (atRisk && !confirm('Your last edits are not saved yet. Leave all the same?')) event.preventDefault();
  };

  return (
    <header className={styles.header}>
      <Logo onClick={confirmLeaving} />
      <h1>
        <NameField label="Scenario name" name={name} onRename={(next) => renameScenario(editor.doc, next)} />
      </h1>
      <p className={styles.saveState} data-state={saveState} role="status" aria-label="Save state">
        <SaveIcon size={15} />
        {saveLabel}
      </p>
      <CopyLink link={location.origin + linkPath(editor.admission)} />
    </header>
  );
}

function CopyLink({ link }: { link: string }): ReactNode {
  const [byHand, setByHand] = useState(false);
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      const reach = LOOPBACK.includes(location.hostname) ? ' This address works on this computer only.' : '';
      showNotice('brief', `Link copied. Anyone who has it can edit.${reach}`);
    } catch {
      // Plain http has no clipboard API.
      setByHand(true);
    }
  }
  return (
    <>
      <Button look="primary" icon={Link2} onClick={() => void copy()}>
        Copy link
      </Button>
      {byHand && (
        <Dialog title="Copy this link" onClose={() => setByHand(false)}>
          <p>Anyone who has it can edit the scenario.</p>
          <input
            className={styles.link}
            aria-label="Link"
            readOnly
            value={link}
            onFocus={({ target }) => target.select()}
          />
        </Dialog>
      )}
    </>
  );
}
