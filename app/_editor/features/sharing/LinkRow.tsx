import { Eye, MessageSquare, Pencil, type LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { LinkRole } from '@/lib/collab/protocol';
import { Button } from '../../../_ui/Button';
import { CopyField } from '../../../_ui/CopyField';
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
  onChange?(change: Change, onSettled: () => void): void;
  isBusy?: boolean;
}

export function LinkRow({ role, link, onChange, isBusy }: LinkRowProps): ReactNode {
  const { icon: Icon, title, allows } = KINDS[role];
  const [asked, setAsked] = useState<Change | null>(null);
  const make = (change: Change): void => onChange?.(change, () => setAsked(null));

  return (
    <li className={styles.link} aria-label={title}>
      <span className={styles.badge}>
        <Icon size={16} />
      </span>
      <div className={styles.kind}>
        <h3>{title}</h3>
        <p className={styles.note}>{link ? allows : 'Off. Nobody gets in this way'}</p>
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
            <Button disabled={isBusy} onClick={() => make('renew')}>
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
            <Button look="primary" disabled={isBusy} onClick={() => make(asked)}>
              {CHANGES[asked].label} the link
            </Button>
          </div>
        )}
        {!asked && link && <CopyField label={title} text={link} />}
      </div>
    </li>
  );
}
