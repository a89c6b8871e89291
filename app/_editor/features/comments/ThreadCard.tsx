import { useMutation } from '@tanstack/react-query';
import { CircleCheck, RotateCcw, Trash2, X } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { MAX_COMMENT_LENGTH, type Comment, type Thread } from '@/lib/collab/protocol';
import { canComment, NEW_THREAD } from '@/lib/editor/comments';
import { clamp } from '@/lib/geometry/clamp';
import type { Point } from '@/lib/geometry/point';
import { Button, Fault, IconButton } from '../../../_ui';
import controls from '../../../_ui/controls.module.css';
import { useView } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { Avatar } from '../../parts/Avatar';
import styles from './comments.module.css';

/** Pixels from the pin's foot, and from the viewport's edges. */
const BESIDE = 40;
const MARGIN = 8;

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
      <b className="truncate">{comment.author.name}</b>
      <time className="note" dateTime={comment.createdAt} title={written.toLocaleString()}>
        {written.toLocaleString(undefined, isToday ? { timeStyle: 'short' } : { dateStyle: 'medium' })}
      </time>
      {children}
    </span>
  );
}

interface CardProps {
  point: Point;
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}

/** Floats beside a place on the terrain, and stays within the viewport. */
export function Card({ point: { x, y }, title, actions, children }: CardProps): ReactNode {
  const editor = useEditor();
  const view = useView();
  const card = useRef<HTMLElement>(null);
  const close = (): void => editor.comments.close();

  useLayoutEffect(() => {
    const element = card.current;
    const frame = element?.parentElement;
    if (!element || !frame) return;
    const place = (): void => {
      const pin = view.toScreen(view.onGround({ x, y })) ?? { x: 0, y: 0 };
      const mostLeft = frame.clientWidth - element.offsetWidth - MARGIN;
      const mostTop = frame.clientHeight - element.offsetHeight - MARGIN;
      const before = pin.x - element.offsetWidth - MARGIN;
      const left = pin.x + BESIDE <= mostLeft ? pin.x + BESIDE : before;
      // With no room on either side, it goes below the pin.
      const top = left < MARGIN ? pin.y + MARGIN : pin.y - BESIDE;
      element.style.left = `${clamp(left, MARGIN, mostLeft)}px`;
      element.style.top = `${clamp(top, MARGIN, mostTop)}px`;
    };
    const growth = new ResizeObserver(place);
    growth.observe(element);
    const stop = view.onFrame(place);
    return () => {
      growth.disconnect();
      stop();
    };
  }, [view, x, y]);
  useEffect(() => {
    const opener = document.activeElement;
    // Under a finger, the screen's keyboard would cover a thread that was opened to be read.
    const field =
      matchMedia('(pointer: coarse)').matches && card.current?.querySelector('ol')
        ? null
        : card.current?.querySelector('textarea');
    (field ?? card.current)?.focus();
    return () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    };
  }, [x, y]);

  return (
    <section
      ref={card}
      className={styles.card}
      role="dialog"
      aria-label={title}
      tabIndex={-1}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <header className="bar">
        <h2>{title}</h2>
        {actions}
        <IconButton icon={X} label="Close" onClick={close} />
      </header>
      {children}
    </section>
  );
}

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
      <Fault className={controls.fault}>{remark}</Fault>
    </div>
  );
}
