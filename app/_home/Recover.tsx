'use client';

import { useMutation } from '@tanstack/react-query';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { recoverIdentity } from '@/lib/collab/api';
import { readLink } from '@/lib/collab/link';
import { Button, dismissNotice, PageMessage, showFault, showNotice } from '../_ui';

/** It asks first: following somebody else's recovery link would hand them this browser's scenarios. */
export function Recover(): ReactNode {
  const router = useRouter();
  const { mutate, isPending, isSuccess } = useMutation({
    mutationFn: () => recoverIdentity(readLink(location.hash).key),
    onMutate: dismissNotice,
    onSuccess({ name }) {
      showNotice('brief', `This browser is now ${name}.`);
      router.replace('/');
    },
    onError: showFault,
  });

  return (
    <PageMessage title="Bring your scenarios to this browser">
      <p>
        This browser becomes the person who made the link, and any scenarios that it has already become
        theirs.
      </p>
      <p>
        <strong>Go on only if you made this link yourself.</strong>
      </p>
      <Button look="primary" disabled={isPending || isSuccess} onClick={() => mutate()}>
        It is my link: continue
      </Button>
      <Link href="/">Cancel</Link>
    </PageMessage>
  );
}
