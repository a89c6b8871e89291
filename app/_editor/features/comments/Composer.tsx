import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { MAX_COMMENT_LENGTH } from '@/lib/collab/protocol';
import { NEW_THREAD } from '@/lib/editor/comments';
import type { Point } from '@/lib/geometry/point';
import { Button } from '../../../_ui/Button';
import controls from '../../../_ui/controls.module.css';
import { useEditor } from '../../context';
import styles from './comments.module.css';

interface ComposerProps {
  /** Absent for a thread's first comment. */
  threadId?: string;
  place: Point;
}

/** Enter sends, and Shift+Enter breaks the line. What fails to send stays as it was typed. */
export function Composer({ threadId = NEW_THREAD, place }: ComposerProps): ReactNode {
  const { comments } = useEditor();
  const [text, setText] = useState(comments.typed(threadId));
  const sending = useMutation({
    mutationFn: () => comments.send(threadId, place),
    onSuccess: () => setText(''),
  });
  const excess = text.trim().length - MAX_COMMENT_LENGTH;
  const maySend = text.trim() !== '' && excess <= 0 && !sending.isPending;
  const remark =
    excess > 0
      ? `A comment holds ${MAX_COMMENT_LENGTH} characters. This is ${excess} over.`
      : sending.error?.message;

  function type(next: string): void {
    comments.type(threadId, place, next);
    setText(next);
    sending.reset();
  }

  return (
    <div className={styles.composer}>
      <textarea
        aria-label={threadId ? 'Reply' : 'Comment'}
        placeholder={threadId ? 'Reply' : 'Add a comment'}
        readOnly={sending.isPending}
        value={text}
        onChange={({ target }) => type(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
          event.preventDefault();
          if (maySend) sending.mutate();
        }}
      />
      <Button look="primary" disabled={!maySend} onClick={() => sending.mutate()}>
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
