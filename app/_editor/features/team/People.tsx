import { useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Peer } from '@/lib/collab/peer';
import type { Role } from '@/lib/collab/protocol';
import type { EditorState } from '@/lib/editor/state';
import { oneClientEach } from '@/lib/editor/team';
import { Button, Dialog, ProfileFields, UnitsField } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { Avatar, inColourOf } from '../../parts/Avatar';
import styles from './team.module.css';

const MOST_AVATARS = 5;
const ROLE_LABELS: Record<Role, string> = {
  viewer: 'can view',
  commenter: 'can comment',
  editor: 'can edit',
  owner: 'owner',
};

/** Who is here. A click on someone follows their camera, and one on myself changes my name and colour. */
export function People(): ReactNode {
  const { session } = useEditor();
  const me = useEditorState((state) => state.me);
  const clients = useEditorState(useShallow(oneClientEach));
  const [dialog, setDialog] = useState<'profile' | 'everyone'>();
  const close = (): void => setDialog(undefined);
  const hidden = clients.length - MOST_AVATARS;
  const ownLabel = `You, ${me.name}: change your name and colour`;
  return (
    <div className={styles.people} role="group" aria-label="People here">
      {clients.slice(0, MOST_AVATARS).map((clientId) => (
        <PersonButton key={clientId} clientId={clientId} />
      ))}
      {hidden > 0 && (
        <Button look="quiet" aria-label={`${hidden} more people`} onClick={() => setDialog('everyone')}>
          +{hidden}
        </Button>
      )}
      <button
        className={styles.me}
        aria-label={ownLabel}
        title={ownLabel}
        onClick={() => setDialog('profile')}
      >
        <Avatar person={me} />
        <span className="truncate">{me.name}</span>
      </button>
      {dialog === 'profile' && (
        <Dialog title="Your name and colour" onClose={close}>
          <p>Others see them on your cursor, your comments and your versions, in every scenario.</p>
          <ProfileFields profile={me} onChange={(changed) => session.profileChanged(changed)} />
          <UnitsField />
        </Dialog>
      )}
      {dialog === 'everyone' && (
        <Dialog title="People here" onClose={close}>
          <div className={styles.everyone} onClick={close}>
            {clients.map((clientId) => (
              <PersonButton key={clientId} clientId={clientId} isNamed />
            ))}
          </div>
        </Dialog>
      )}
    </div>
  );
}

function PersonButton({ clientId, isNamed }: { clientId: number; isNamed?: boolean }): ReactNode {
  const editor = useEditor();
  const peerIn = (state: EditorState): Peer | undefined =>
    state.peers.find((peer) => peer.clientId === clientId);
  const person = useEditorState((state) => peerIn(state)?.person);
  const role = useEditorState((state) => peerIn(state)?.role);
  const followsMe = useEditorState((state) => peerIn(state)?.following === editor.session.presence.clientId);
  const isFollowed = useEditorState((state) => state.following === clientId);
  if (!person || !role) return null;
  const about = `${person.name}, ${ROLE_LABELS[role]}${followsMe ? ', is following you' : ''}`;
  return (
    <button
      className={styles.person}
      style={inColourOf(person)}
      aria-label={`Follow ${person.name}`}
      aria-pressed={isFollowed}
      title={`${about}. Click to ${isFollowed ? 'stop following' : 'follow'}`}
      onClick={() => editor.team.follow(isFollowed ? undefined : clientId)}
    >
      <Avatar person={person} />
      {isNamed && about}
    </button>
  );
}
