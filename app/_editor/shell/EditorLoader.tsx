'use client';

import { useQueryClient } from '@tanstack/react-query';
import Link from 'next/link';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { readLink } from '@/lib/collab/link';
import { EditorOpener, type Opening } from '@/lib/editor/opener';
import { Button, Fault, PageMessage } from '../../_ui';
import { EditorContext } from '../context';
import { browserHost } from './browser-host';
import { EditorPage } from './EditorPage';
import { FEATURES } from './features';

export function EditorLoader({ id }: { id: string }): ReactNode {
  const [opening, setOpening] = useState<Opening>({ stage: 'Opening the scenario…' });
  const opener = useRef<EditorOpener>(null);
  const queries = useQueryClient();
  useEffect(() => {
    const host = browserHost(queries);
    const opened = new EditorOpener(host, id, setOpening);
    const lifetime = new AbortController();
    opener.current = opened;
    opened.open();
    window.addEventListener('hashchange', () => opened.followLink(), lifetime);
    window.addEventListener('focus', () => opened.askAgain(), lifetime);
    window.addEventListener(
      'beforeunload',
      (event) => opened.hasUnsavedEdits && event.preventDefault(),
      lifetime,
    );
    return () => {
      lifetime.abort();
      opened.close();
      host.close();
    };
  }, [queries, id]);

  if ('editor' in opening) {
    return (
      <EditorContext key={opening.editor.serial} value={opening.editor}>
        <EditorPage />
      </EditorContext>
    );
  }
  if ('stage' in opening) {
    return (
      <PageMessage title={opening.stage}>
        <progress aria-label={opening.stage} />
        <Link href="/" prefetch={false}>
          Cancel
        </Link>
      </PageMessage>
    );
  }
  const { session } = opening;
  const showCurrent = (): void => {
    const { key, version } = readLink(location.hash);
    if (version) location.assign(`#key=${key}`);
    else opener.current?.open();
  };
  return (
    <PageMessage title="The scenario did not open">
      <Fault className="" onServerBack={() => opener.current?.open()}>
        {opening.fault}
      </Fault>
      <nav className="row">
        <Button look="primary" onClick={() => opener.current?.open()}>
          Try again
        </Button>
        {readLink(location.hash).version && <Button onClick={showCurrent}>Open the current scenario</Button>}
        <Link href="/" prefetch={false}>
          Go to your scenarios
        </Link>
      </nav>
      {FEATURES.map(
        ({ Rescue }, index) =>
          Rescue && session && <Rescue key={index} session={session} onMended={showCurrent} />,
      )}
    </PageMessage>
  );
}
