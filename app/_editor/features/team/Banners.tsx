import { Info, Trash2, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Loss } from '@/lib/collab/edit-keeper';
import { CLOSE } from '@/lib/collab/protocol';
import { listInWords } from '@/lib/input-error';
import { Button, IconButton } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import styles from './team.module.css';

const MOST_PARTS = 3;

/** Tells of the edits that a teammate's have undone, until they are brought back or given up. */
export function LossBanner(): ReactNode {
  const { keeper } = useEditor().session;
  const losses = useEditorState((state) => state.losses);
  const peers = useEditorState((state) => state.peers);
  const canEdit = useEditorState((state) => state.canEdit);
  if (!canEdit || losses.length === 0) return null;
  return (
    <section className={styles.losses} role="alert" aria-label="Edits that crossed">
      {losses.map((loss) => (
        <div key={loss.id} className="inline">
          <Info size={17} />
          <p>{newsOf(loss, peers.find(({ clientId }) => clientId === loss.by)?.person.name)}</p>
          <Button onClick={() => keeper.recover(loss)}>
            {loss.kind === 'deleted' ? 'Bring it back' : 'Use mine'}
          </Button>
          <IconButton icon={X} label="Leave it so" onClick={() => keeper.dismiss(loss)} />
        </div>
      ))}
    </section>
  );
}

function newsOf({ kind, record, parts }: Loss, teammate = 'A teammate'): string {
  if (kind === 'deleted')
    return `${teammate} deleted ${parts.length > 0 ? 'a waypoint of ' : ''}${record} while you were editing it.`;
  if (parts.length === 0) return `${teammate} brought back ${record}, which you had deleted.`;
  const named = parts.length > MOST_PARTS ? [...parts.slice(0, MOST_PARTS), 'more'] : parts;
  return `${teammate}’s edit replaced yours in ${record}: ${listInWords(named)}.`;
}

export function BinBanner(): ReactNode {
  const editor = useEditor();
  const isBinned = useEditorState((state) => state.membership.isBinned);
  if (!isBinned) return null;
  return (
    <section className={styles.refusal} aria-label="In the bin">
      <Trash2 size={17} />
      <p>
        <strong>This scenario is in the bin.</strong> Only you can open it, and its links do not work.
      </p>
      <Button onClick={() => editor.api.restoreFromBin().catch((error: unknown) => editor.showFault(error))}>
        Take it out of the bin
      </Button>
    </section>
  );
}

const HEADLINES: Record<number, string> = {
  [CLOSE.forbidden]: 'You no longer have access.',
  [CLOSE.tooLarge]: 'Your last edits are too large to save.',
  [CLOSE.malformed]: 'The server could not read your last edits.',
};

/** Says why the server has cut this browser off for good, and what can be done. */
export function RefusalBanner(): ReactNode {
  const editor = useEditor();
  const closure = useEditorState((state) => (state.saveState === 'refused' ? state.closure : undefined));
  if (!closure) return null;
  const isRevoked = closure.code === CLOSE.forbidden;
  const discard = (): void => {
    if (confirm('Discard the edits that are not saved? This cannot be undone.')) void editor.discardEdits();
  };
  return (
    <div className={styles.refusal} role="alert">
      <TriangleAlert size={17} />
      <p>
        <strong>{HEADLINES[closure.code] ?? 'The server closed the connection.'}</strong>{' '}
        {isRevoked
          ? 'The link was revoked, or the scenario was put in the bin. Ask its owner for a new link. If it is restored, this page comes back by itself.'
          : `${closure.reason} What was saved before is safe.`}
        {isRevoked &&
          editor.session.connection.hasUnsavedEdits &&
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
