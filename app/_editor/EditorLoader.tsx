'use client';

import { useEffect, useState, type ReactNode } from 'react';
import { messageOf } from '@/lib/input-error';
import { Button } from '../_ui/Button';
import { PageMessage } from '../_ui/PageMessage';
import { EditorContext } from './context';
import type { Editor } from './editor';
import { EditorPage } from './EditorPage';
import { openEditor } from './open-editor';

type Opening = { stage: string } | { fault: string } | { editor: Editor };

export function EditorLoader({ id }: { id: string }): ReactNode {
  const [opening, setOpening] = useState<Opening>({ stage: 'Opening the scenario…' });
  useEffect(() => {
    const lifetime = new AbortController();
    const show = (next: Opening): void => {
      if (!lifetime.signal.aborted) setOpening(next);
    };
    openEditor(id, lifetime.signal, (stage) => show({ stage })).then(
      (editor) => show({ editor }),
      (error: unknown) => {
        show({ fault: messageOf(error) });
        // Pasting the whole link over this address changes only its fragment, which loads nothing.
        window.addEventListener('hashchange', () => location.reload(), lifetime);
      },
    );
    return () => lifetime.abort();
  }, [id]);

  if ('editor' in opening) {
    return (
      <EditorContext value={opening.editor}>
        <EditorPage />
      </EditorContext>
    );
  }
  if ('stage' in opening) {
    return (
      <PageMessage title={opening.stage}>
        <progress aria-label={opening.stage} />
      </PageMessage>
    );
  }
  return (
    <PageMessage title="The scenario did not open">
      <p role="alert">{opening.fault}</p>
      <Button onClick={() => location.reload()}>Try again</Button>
    </PageMessage>
  );
}
