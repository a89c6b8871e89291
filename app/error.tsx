'use client';

import type { ReactNode } from 'react';
import { Button } from './_ui/Button';
import { PageMessage } from './_ui/PageMessage';

export default function ErrorPage({ error }: { error: Error }): ReactNode {
  return (
    <PageMessage title="This page has stopped working">
      <p role="alert">What was saved is safe. Reload the page to go on from there.</p>
      <Button look="primary" onClick={() => location.reload()}>
        Reload
      </Button>
      <p>If it happens again, give this to whoever runs Trasa for you: {error.message}</p>
    </PageMessage>
  );
}
