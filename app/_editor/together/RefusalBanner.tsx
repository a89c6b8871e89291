import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { CLOSE } from '@/lib/collab/protocol';
import { Button } from '../../_ui/Button';
import { useEditor, useEditorState } from '../context';
import styles from './together.module.css';

const HEADLINES: Record<number, string> = {
  [CLOSE.forbidden]: 'You no longer have access.',
  [CLOSE.tooLarge]: 'Your last edits are too large to save.',
  [CLOSE.malformed]: 'The server could not read your last edits.',
};

/** Says why the server has cut this browser off for good, and what can be done. */
export function RefusalBanner({ onDiscardEdits }: { onDiscardEdits(): void }): ReactNode {
  const editor = useEditor();
  const closure = useEditorState((state) => (state.saveState === 'refused' ? state.closure : undefined));
  if (!closure) return null;
  const isRevoked = closure.code === CLOSE.forbidden;
  const discard = (): void => {
    if (confirm('Discard the edits that are not saved? This cannot be undone.')) onDiscardEdits();
  };
  return (
    <div className={styles.refusal} role="alert">
      <TriangleAlert size={17} />
      <p>
        <strong>{HEADLINES[closure.code] ?? 'The server closed the connection.'}</strong>{' '}
        {isRevoked
          ? 'The link was revoked, or the scenario was put in the bin. Ask its owner for a new link.'
          : `${closure.reason} What was saved before is safe.`}
        {isRevoked &&
          editor.hasUnsavedEdits &&
          editor.session.keepsEdits &&
          ' Your unsaved edits stay in this browser, and are sent when you open a new edit link.'}
      </p>
      {!isRevoked && (
        <>
          <Button onClick={() => location.reload()}>Try again</Button>
          <Button onClick={discard}>Discard unsaved edits</Button>
        </>
      )}
    </div>
  );
}
