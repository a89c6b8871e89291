import { useEffect, useState, type ReactNode } from 'react';
import { fetchProfile } from '@/lib/collab/api';
import type { Profile } from '@/lib/collab/protocol';
import { Button } from '../_ui/Button';
import { Dialog } from '../_ui/Dialog';
import { showFault } from '../_ui/Notice';
import { ProfileFields } from '../_ui/ProfileFields';
import { UnitsField } from '../_ui/UnitsChoice';
import styles from './home.module.css';
import { RecoveryLink } from './RecoveryLink';

export function ProfileButton(): ReactNode {
  const [profile, setProfile] = useState<Profile>();
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    fetchProfile().then(setProfile, showFault);
  }, []);
  if (!profile) return null;
  return (
    <>
      <Button look="quiet" title="Your name, colour, units and recovery link" onClick={() => setOpen(true)}>
        <span className={styles.dot} style={{ background: profile.colour }} />
        {profile.name}
      </Button>
      {isOpen && (
        <Dialog title="You" onClose={() => setOpen(false)}>
          <ProfileFields profile={profile} onChange={setProfile} />
          <UnitsField />
          <RecoveryLink />
        </Dialog>
      )}
    </>
  );
}
