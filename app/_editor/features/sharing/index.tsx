import { useMutation, useQuery } from '@tanstack/react-query';
import { Eye, MessageSquare, Pencil, Share2, type LucideIcon } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { encodePose } from '@/lib/collab/camera-pose';
import { linkPath } from '@/lib/collab/link';
import { LINK_ROLES, type LinkRole } from '@/lib/collab/protocol';
import { Button, CheckField, CopyField, Dialog, Fault } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import type { Feature } from '../../parts/feature';
import styles from './sharing.module.css';

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

const KINDS: Record<LinkRole, { icon: LucideIcon; title: string; allows: string }> = {
  viewer: { icon: Eye, title: 'View link', allows: 'Sees the roads, versions and comments' },
  commenter: { icon: MessageSquare, title: 'Comment link', allows: 'Also writes and resolves comments' },
  editor: { icon: Pencil, title: 'Edit link', allows: 'Also changes the scenario' },
};

const CHANGES = {
  renew: {
    label: 'Renew',
    warning: 'Everyone who came by this link is cut off until you send them the new one.',
  },
  revoke: { label: 'Revoke', warning: 'Everyone who came by this link is cut off at once.' },
};

export const SHARING: Feature = { MainButton: ShareButton };

function ShareButton(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button look="primary" icon={Share2} shrinks onClick={() => setOpen(true)}>
        Share
      </Button>
      {isOpen && <ShareDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function ShareDialog({ onClose }: { onClose(): void }): ReactNode {
  const { api, camera, host, session, versionId: version } = useEditor();
  const { id, role, key } = useEditorState((state) => state.membership);
  const [view, setView] = useState<string>();
  const [atVersion, setAtVersion] = useState(true);
  const queryKey = session.queryKey('access');
  const { data: sharing, error } = useQuery({
    queryKey,
    queryFn: () => api.sharing(),
    enabled: role === 'owner',
  });
  const changing = useMutation({
    mutationFn: (change: Parameters<typeof api.changeLink>) => api.changeLink(...change),
    onSuccess: (changed) => host.queries.setQueryData(queryKey, changed),
  });
  const fault = (changing.error ?? error)?.message;
  const linkWith = (key: string | null): string | null =>
    key &&
    location.origin + linkPath({ id, key }, { camera: view, version: atVersion ? version : undefined });

  return (
    <Dialog title="Share this scenario" onClose={onClose}>
      <p className="muted">
        {role === 'owner'
          ? 'Anyone who has a link can use it, with no account.'
          : 'You can pass on the link that you came by. The owner has the others.'}
        {LOOPBACK.includes(location.hostname) && ' This address works on this computer only.'}
      </p>
      {sharing?.isBinned && (
        <p className={styles.fault}>This scenario is in the bin. Its links work again once you restore it.</p>
      )}
      {role === 'owner' && !sharing && !fault && <progress aria-label="Fetching the links" />}
      <ul className={styles.links}>
        {role !== 'owner' && <LinkRow role={role} link={linkWith(key)} />}
        {sharing &&
          LINK_ROLES.map((linkRole) => (
            <LinkRow
              key={linkRole}
              role={linkRole}
              link={linkWith(sharing.keys[linkRole])}
              isBusy={changing.isPending}
              onChange={(change, onSettled) => changing.mutate([linkRole, change], { onSettled })}
            />
          ))}
      </ul>
      <Fault className={styles.fault}>{fault}</Fault>
      <div className={styles.options}>
        <CheckField
          label="Open at this view"
          checked={view !== undefined}
          onChange={(isOn) => setView(isOn ? (camera.current ? encodePose(camera.current) : '') : undefined)}
        />
        {version && <CheckField label="Open at this version" checked={atVersion} onChange={setAtVersion} />}
      </div>
      {role === 'owner' && (
        <p className="muted">
          Only this browser knows that you are the owner. Your name on the home page opens a recovery link.
        </p>
      )}
    </Dialog>
  );
}

type Change = keyof typeof CHANGES;

interface LinkRowProps {
  role: LinkRole;
  link: string | null;
  /** For the owner only. */
  onChange?(change: Change, onSettled: () => void): void;
  isBusy?: boolean;
}

function LinkRow({ role, link, onChange, isBusy }: LinkRowProps): ReactNode {
  const { icon: Icon, title, allows } = KINDS[role];
  const [asked, setAsked] = useState<Change | null>(null);
  const row = useRef<HTMLLIElement>(null);
  const make = (change: Change): void => onChange?.(change, endQuestion);

  /** The button that has the focus goes, and the keyboard must not lose its place. */
  function endQuestion(): void {
    setAsked(null);
    row.current?.focus();
  }

  return (
    <li ref={row} className={styles.link} aria-label={title} tabIndex={-1}>
      <span className={styles.badge}>
        <Icon size={16} />
      </span>
      <div>
        <h3>{title}</h3>
        <p className="muted">{link ? allows : 'Off. Nobody gets in this way'}</p>
      </div>
      {onChange && !asked && (
        <div className={styles.actions}>
          {link ? (
            <>
              <Button look="quiet" onClick={() => setAsked('renew')}>
                Renew
              </Button>
              <Button look="quiet" onClick={() => setAsked('revoke')}>
                Revoke
              </Button>
            </>
          ) : (
            <Button aria-disabled={isBusy} onClick={() => make('renew')}>
              Make a link
            </Button>
          )}
        </div>
      )}
      <div className={styles.below}>
        {asked && (
          <div className="row">
            <p className={styles.warning}>{CHANGES[asked].warning}</p>
            <Button autoFocus onClick={endQuestion}>
              Cancel
            </Button>
            <Button look="primary" aria-disabled={isBusy} onClick={() => make(asked)}>
              {CHANGES[asked].label} the link
            </Button>
          </div>
        )}
        {!asked && link && <CopyField label={title} text={link} />}
      </div>
    </li>
  );
}
