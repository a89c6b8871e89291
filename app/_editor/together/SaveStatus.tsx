import { Check, CloudOff, Eye, MessageCircle, RefreshCw, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { CLOSE } from '@/lib/collab/protocol';
import { useEditor, useEditorState } from '../context';
import type { Session, Standing } from '@/lib/editor/session';
import styles from './together.module.css';

type Status = [icon: LucideIcon, label: string, isTrouble?: boolean];

export function SaveStatus(): ReactNode {
  const { session } = useEditor();
  const admission = useEditorState((state) => state.admission);
  const saveState = useEditorState((state) => state.saveState);
  const closure = useEditorState((state) => state.closure);
  const worksOffline = useEditorState((state) => state.worksOffline);
  const [Icon, label, isTrouble] = statusOf(session, { admission, saveState, closure });
  return (
    <p
      className={styles.saveState}
      data-trouble={isTrouble}
      role="status"
      aria-label="Save state"
      title={worksOffline && !isTrouble ? `${label} · Ready to work offline` : label}
    >
      <Icon size={15} />
      <span>{label}</span>
    </p>
  );
}

function statusOf(
  session: Session,
  { admission, saveState, closure }: Omit<Standing, 'me' | 'losses'>,
): Status {
  const { hasUnsavedEdits } = session.connection;
  if (saveState === 'refused') return [TriangleAlert, hasUnsavedEdits ? 'Not saved' : 'Disconnected', true];
  if (!session.mayEdit) {
    if (saveState === 'offline') return [CloudOff, 'Offline. This may be out of date', true];
    return admission.role === 'commenter' ? [MessageCircle, 'Can comment'] : [Eye, 'View only'];
  }
  if (saveState === 'saved') return [Check, 'Saved'];
  if (hasUnsavedEdits && closure?.code === CLOSE.notStored)
    return [TriangleAlert, 'Not saved: the server cannot store edits just now. Trying again', true];
  if (closure?.code === CLOSE.tooFast)
    return [TriangleAlert, 'Paused: too many changes at once. They are sent again shortly', true];
  if (saveState === 'saving') return [RefreshCw, 'Saving…'];
  const advice = session.keepsEdits
    ? 'Your edits are kept in this browser'
    : 'Keep this tab open to save your edits';
  return [CloudOff, `Offline. ${advice}`, true];
}
