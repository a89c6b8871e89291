import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useState, type ReactNode } from 'react';
import { fetchProfile } from '@/lib/collab/api';
import { Button, Dialog, ProfileFields, showFault, UnitsField } from '../_ui';
import styles from './home.module.css';
import { RecoveryLink } from './RecoveryLink';

const queryKey = ['own-profile'];

export function ProfileButton(): ReactNode {
  const client = useQueryClient();
  const { data: profile, error } = useQuery({ queryKey, queryFn: () => fetchProfile() });
  const [isOpen, setOpen] = useState(false);
  useEffect(() => void (error && showFault(error)), [error]);
  if (!profile) return null;
  return (
    <>
      <Button look="quiet" title="Your name, colour, units and recovery link" onClick={() => setOpen(true)}>
        <span className={styles.dot} style={{ background: profile.colour }} />
        {profile.name}
      </Button>
      {isOpen && (
        <Dialog title="You" onClose={() => setOpen(false)}>
          <ProfileFields profile={profile} onChange={(changed) => client.setQueryData(queryKey, changed)} />
          <UnitsField />
          <RecoveryLink />
        </Dialog>
      )}
    </>
  );
}
