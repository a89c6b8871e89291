import { useState, type ReactNode } from 'react';
import { MAX_COMMENT_LENGTH } from '@/lib/collab/protocol';
import type { Point } from '@/lib/geometry/point';
import { messageOf } from '@/lib/input-error';
import { Button } from '../../_ui/Button';
import controls from '../../_ui/controls.module.css';
import { useEditor } from '../context';
import styles from './comments.module.css';

interface ComposerProps {
  /** Absent for a thread's first comment. */
  threadId?: string;
  place: Point;
}

/** Enter sends, and Shift+Enter breaks the line. What fails to send stays as it was typed. */
export function Composer({ threadId = '', place }: ComposerProps): ReactNode {
  const {
    comments,
    session: { commentDrafts: drafts },
  } = useEditor();
  const [text, setText] = useState(drafts.byThread.get(threadId)?.text ?? '');
  const [isSending, setSending] = useState(false);
  const [fault, setFault] = useState<string>();
  const excess = text.trim().length - MAX_COMMENT_LENGTH;
  const maySend = text.trim() !== '' && excess <= 0 && !isSending;
  const remark =
    excess > 0 ? `A comment holds ${MAX_COMMENT_LENGTH} characters. This is ${excess} over.` : fault;

  function type(next: string): void {
    drafts.type(threadId, place, next);
    setText(next);
    setFault(undefined);
  }

  async function send(): Promise<void> {
    if (!maySend) return;
    setSending(true);
    try {
      // A new thread's pin may have been moved since the text was typed.
      type(text);
      await comments.send(threadId);
      setText('');
    } catch (error) {
      setFault(messageOf(error));
    }
    setSending(false);
  }

  return (
    <div className={styles.composer}>
      <textarea
        aria-label={threadId ? 'Reply' : 'Comment'}
        placeholder={threadId ? 'Reply' : 'Add a comment'}
        readOnly={isSending}
        value={text}
        onChange={({ target }) => type(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
          event.preventDefault();
          void send();
        }}
      />
      <Button look="primary" disabled={!maySend} onClick={() => void send()}>
        Send
      </Button>
      {remark && (
        <p className={controls.fault} role="alert">
          {remark}
        </p>
      )}
    </div>
  );
}
