import { CircleCheck, RotateCcw, Trash2 } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Comment, Thread } from '@/lib/collab/protocol';
import { canComment } from '@/lib/editor/comments';
import { IconButton } from '../../../_ui/Button';
import { useView } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { Avatar } from '../../parts/Avatar';
import { Card } from './Card';
import styles from './comments.module.css';
import { Composer } from './Composer';

export function ThreadCard({ thread }: { thread: Thread }): ReactNode {
  const editor = useEditor();
  const { comments } = editor;
  const view = useView();
  const mayWrite = useEditorState(canComment);
  const myId = useEditorState((state) => state.me.id);
  const isOwner = useEditorState((state) => state.membership.role === 'owner');
  const list = useRef<HTMLOListElement>(null);
  const { id, x, y, isResolved, isUnread } = thread;
  const lastId = thread.comments.at(-1)?.id;
  const isDeleted = lastId === undefined;

  useEffect(() => {
    const place = view.onGround({ x, y });
    if (!view.shows(place)) editor.camera.show([place]);
  }, [editor, view, x, y]);
  useEffect(() => {
    list.current?.scrollTo({ top: list.current.scrollHeight });
  }, [lastId]);
  useEffect(() => {
    // A card that is open in a hidden tab has not been read.
    const read = (): void => {
      if (isUnread && !document.hidden) void comments.markRead(id);
    };
    read();
    document.addEventListener('visibilitychange', read);
    return () => document.removeEventListener('visibilitychange', read);
  }, [comments, id, isUnread, lastId]);

  return (
    <Card
      point={thread}
      title={isDeleted ? 'Deleted thread' : isResolved ? 'Resolved thread' : 'Thread'}
      actions={
        isDeleted ? (
          <IconButton icon={Trash2} label="Discard the reply" onClick={() => comments.discard(id)} />
        ) : (
          mayWrite && (
            <IconButton
              icon={isResolved ? RotateCcw : CircleCheck}
              label={isResolved ? 'Reopen' : 'Resolve'}
              onClick={() => void comments.resolve(id, !isResolved)}
            />
          )
        )
      }
    >
      <ol ref={list} tabIndex={0} aria-label="Comments">
        {isDeleted && (
          <li>
            <p role="alert">This thread was deleted while you were replying. Send starts a new one here.</p>
          </li>
        )}
        {thread.comments.map((comment) => (
          <li key={comment.id}>
            <Byline comment={comment}>
              {mayWrite && (isOwner || comment.author.id === myId) && (
                <IconButton
                  icon={Trash2}
                  label="Delete the comment"
                  onClick={() =>
                    confirm('Delete this comment for everyone?') && void comments.remove(id, comment.id)
                  }
                />
              )}
            </Byline>
            <p className={styles.text} dir="auto">
              {comment.text}
            </p>
          </li>
        ))}
      </ol>
      {mayWrite && <Composer threadId={id} place={thread} />}
    </Card>
  );
}

export function Byline({ comment, children }: { comment: Comment; children?: ReactNode }): ReactNode {
  const written = new Date(comment.createdAt);
  const isToday = written.toDateString() === new Date().toDateString();
  return (
    <span className={styles.byline}>
      <Avatar person={comment.author} />
      <b>{comment.author.name}</b>
      <time dateTime={comment.createdAt} title={written.toLocaleString()}>
        {written.toLocaleString(undefined, isToday ? { timeStyle: 'short' } : { dateStyle: 'medium' })}
      </time>
      {children}
    </span>
  );
}
