'use client';

import Link from 'next/link';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { readLink } from '@/lib/collab/link';
import { Button } from '../_ui/Button';
import { PageMessage } from '../_ui/PageMessage';
import { EditorContext } from './context';
import { EditorPage } from './EditorPage';
import { EditorOpener, type Opening } from './open-editor';
import { VersionRescue } from './versions/VersionRescue';

export function EditorLoader({ id }: { id: string }): ReactNode {
  const [opening, setOpening] = useState<Opening>({ stage: 'Opening the scenario…' });
  const opener = useRef<EditorOpener>(null);
  useEffect(() => {
    const opened = new EditorOpener(id, setOpening);
    const lifetime = new AbortController();
    opener.current = opened;
    opened.open();
    window.addEventListener('hashchange', () => opened.followLink(), lifetime);
    window.addEventListener(
      'beforeunload',
      (event) => opened.hasUnsavedEdits && event.preventDefault(),
      lifetime,
    );
    return () => {
      lifetime.abort();
      opened.close();
    };
  }, [id]);

  if ('editor' in opening) {
    return (
      <EditorContext key={opening.editor.serial} value={opening.editor}>
        <EditorPage onDiscardEdits={() => void opener.current?.discardEdits()} />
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
  const showCurrent = (): void => {
    const { key, version } = readLink(location.hash);
    if (version) location.assign(`#key=${key}`);
    else opener.current?.open();
  };
  return (
    <PageMessage title="The scenario did not open">
      <p role="alert">{opening.fault}</p>
      <nav>
        <Button look="primary" onClick={() => opener.current?.open()}>
          Try again
        </Button>
        {readLink(location.hash).version && <Button onClick={showCurrent}>Open the current scenario</Button>}
        <Link href="/" prefetch={false}>
          Go to your scenarios
        </Link>
      </nav>
      {opening.admission && <VersionRescue admission={opening.admission} onRestored={showCurrent} />}
    </PageMessage>
  );
}
