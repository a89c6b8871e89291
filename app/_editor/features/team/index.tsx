import { Check, CloudOff, Eye, MessageCircle, RefreshCw, TriangleAlert, type LucideIcon } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { CLOSE } from '@/lib/collab/protocol';
import type { Session, SessionStatus } from '@/lib/editor/session';
import { useEditor, useEditorState } from '../../context';
import type { Feature } from '../../parts/feature';
import { BinBanner, LossBanner, RefusalBanner } from './Banners';
import { keepOffline, useOffline } from './keep-offline';
import { keepThumbnail } from './keep-thumbnail';
import { FollowFrame, PeerLines, PeerMarks } from './PeerMarks';
import { People } from './People';
import styles from './team.module.css';

export const TEAM: Feature = {
  Status,
  Banner: () => (
    <>
      <RefusalBanner />
      <BinBanner />
      <LossBanner />
    </>
  ),
  Layers: PeerLines,
  Pins: () => (
    <>
      <PeerMarks />
      <FollowFrame />
    </>
  ),
};

function Status(): ReactNode {
  const editor = useEditor();
  useEffect(() => (editor.versionId ? undefined : keepThumbnail(editor)), [editor]);
  useEffect(() => (editor.versionId ? undefined : keepOffline(editor)), [editor]);
  return (
    <>
      <SaveStatus />
      {!editor.versionId && <People />}
    </>
  );
}

type SaveLabel = [icon: LucideIcon, label: string, isTrouble?: boolean];

function SaveStatus(): ReactNode {
  const { session } = useEditor();
  const membership = useEditorState((state) => state.membership);
  const saveState = useEditorState((state) => state.saveState);
  const closure = useEditorState((state) => state.closure);
  const worksOffline = useOffline(({ readySession }) => readySession === session);
  const [Icon, label, isTrouble] = statusOf(session, { membership, saveState, closure });
  return (
    <p
      className={styles.saveState}
      data-trouble={isTrouble}
      role="status"
      aria-label="Save state"
      title={worksOffline && !isTrouble ? `${label} · Ready to work offline` : label}
    >
      <Icon size={15} />
      <span className="truncate">{label}</span>
    </p>
  );
}

function statusOf(
  session: Session,
  { membership, saveState, closure }: Omit<SessionStatus, 'me' | 'losses'>,
): SaveLabel {
  const { hasUnsavedEdits } = session.connection;
  if (saveState === 'refused') return [TriangleAlert, hasUnsavedEdits ? 'Not saved' : 'Disconnected', true];
  if (!session.mayEdit) {
    if (saveState === 'offline') return [CloudOff, 'Offline. This may be out of date', true];
    return membership.role === 'commenter' ? [MessageCircle, 'Can comment'] : [Eye, 'View only'];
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
