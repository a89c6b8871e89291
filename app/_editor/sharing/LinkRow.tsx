import { Eye, MessageSquare, Pencil, type LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { LinkRole } from '@/lib/collab/protocol';
import { Button } from '../../_ui/Button';
import { CopyField } from '../../_ui/CopyField';
import styles from './sharing.module.css';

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

type Change = keyof typeof CHANGES;

interface LinkRowProps {
  role: LinkRole;
  link: string | null;
  /** For the owner only. */
  manage?: Record<Change, () => Promise<void>>;
}

export function LinkRow({ role, link, manage }: LinkRowProps): ReactNode {
  const { icon: Icon, title, allows } = KINDS[role];
  const [asked, setAsked] = useState<Change | null>(null);
  const [isBusy, setBusy] = useState(false);

  async function make(change: Change): Promise<void> {
    setBusy(true);
    await manage?.[change]();
    setBusy(false);
    setAsked(null);
  }

  return (
    <li className={styles.link} aria-label={title}>
      <span className={styles.badge}>
        <Icon size={16} />
      </span>
      <div className={styles.kind}>
        <h3>{title}</h3>
        <p className={styles.note}>{link ? allows : 'Off. Nobody gets in this way'}</p>
      </div>
      {manage && !asked && (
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
            <Button disabled={isBusy} onClick={() => void make('renew')}>
              Make a link
            </Button>
          )}
        </div>
      )}
      <div className={styles.below}>
        {asked && (
          <div className={styles.question}>
            <p>{CHANGES[asked].warning}</p>
            <Button autoFocus onClick={() => setAsked(null)}>
              Cancel
            </Button>
            <Button look="primary" disabled={isBusy} onClick={() => void make(asked)}>
              {CHANGES[asked].label} the link
            </Button>
          </div>
        )}
        {!asked && link && <CopyField label={title} text={link} />}
      </div>
    </li>
  );
}
