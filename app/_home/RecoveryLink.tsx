import { KeyRound } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { renewRecoveryLink, revokeRecoveryLink } from '@/lib/collab/api';
import { recoveryPath } from '@/lib/collab/link';
import { messageOf } from '@/lib/input-error';
import { Button, CopyField } from '../_ui';
import styles from './home.module.css';

export function RecoveryLink(): ReactNode {
  const [{ link, news }, setOutcome] = useState<{ link?: string; news?: string }>({});
  const fail = (error: unknown): void => setOutcome({ link, news: messageOf(error) });

  function renew(): void {
    renewRecoveryLink().then(
      (key) =>
        setOutcome({
          link: location.origin + recoveryPath(key),
          news: 'Keep it somewhere safe: it is shown only now. Any earlier link has stopped working.',
        }),
      fail,
    );
  }
  function revoke(): void {
    revokeRecoveryLink().then(() => setOutcome({ news: 'You have no recovery link now.' }), fail);
  }

  return (
    <section className={styles.part}>
      <h3>Recovery link</h3>
      <p className="muted">
        Only this browser knows who you are. A recovery link brings your name and your scenarios to another
        one, or back after its cookies are cleared. Whoever has the link can act as you, so never share it.
      </p>
      {link && <CopyField label="Recovery link" text={link} />}
      {news && <p role="status">{news}</p>}
      <div className="row">
        <Button icon={KeyRound} onClick={renew}>
          Make a new recovery link
        </Button>
        <Button look="quiet" onClick={revoke}>
          Revoke it
        </Button>
      </div>
    </section>
  );
}
