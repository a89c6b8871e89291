import { useEffect, useState, type ReactNode } from 'react';
import { fetchSharing, renewLink, revokeLink } from '@/lib/collab/api';
import { linkPath } from '@/lib/collab/link';
import { LINK_ROLES, type Admission, type Sharing } from '@/lib/collab/protocol';
import { messageOf } from '@/lib/input-error';
import { Dialog } from '../../_ui/Dialog';
import { LinkRow } from './LinkRow';
import styles from './sharing.module.css';

export interface ShareProps {
  admission: Admission;
  /** The camera as it is now, in the form that a link carries. */
  camera(): string;
  /** The id of the version that is being previewed. */
  version: string | undefined;
}

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

export function ShareDialog({
  admission,
  camera,
  version,
  onClose,
}: ShareProps & { onClose(): void }): ReactNode {
  const { id, role, key } = admission;
  const [sharing, setSharing] = useState<Sharing>();
  const [fault, setFault] = useState<string>();
  const [view, setView] = useState<string>();
  const [atVersion, setAtVersion] = useState(true);

  useEffect(() => {
    if (role === 'owner') fetchSharing(id).then(setSharing, (error: unknown) => setFault(messageOf(error)));
  }, [id, role]);

  async function change(request: Promise<Sharing>): Promise<void> {
    setFault(undefined);
    await request.then(setSharing, (error: unknown) => setFault(messageOf(error)));
  }
  const linkWith = (key: string | null): string | null =>
    key &&
    location.origin + linkPath({ id, key }, { camera: view, version: atVersion ? version : undefined });

  return (
    <Dialog title="Share this scenario" onClose={onClose}>
      <p className={styles.note}>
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
              manage={{
                renew: () => change(renewLink(id, linkRole)),
                revoke: () => change(revokeLink(id, linkRole)),
              }}
            />
          ))}
      </ul>
      {fault && (
        <p className={styles.fault} role="alert">
          {fault}
        </p>
      )}
      <div className={styles.options}>
        <label>
          <input
            type="checkbox"
            checked={view !== undefined}
            onChange={({ target }) => setView(target.checked ? camera() : undefined)}
          />
          Open at this view
        </label>
        {version && (
          <label>
            <input
              type="checkbox"
              checked={atVersion}
              onChange={({ target }) => setAtVersion(target.checked)}
            />
            Open at this version
          </label>
        )}
      </div>
      {role === 'owner' && (
        <p className={styles.note}>
          Only this browser knows that you are the owner. Your name on the home page opens a recovery link.
        </p>
      )}
    </Dialog>
  );
}
