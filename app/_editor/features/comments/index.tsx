import { MessageCircle, MessageCirclePlus, MessagesSquare } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Thread } from '@/lib/collab/protocol';
import { canComment } from '@/lib/editor/comments';
import type { Point } from '@/lib/geometry/point';
import { Button } from '../../../_ui';
import { useGroundAnchor } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { Avatar } from '../../parts/Avatar';
import { ToolButton } from '../../parts/editing';
import type { Feature } from '../../parts/feature';
import panels from '../../parts/panels.module.css';
import { Section } from '../../parts/Section';
import styles from './comments.module.css';
import { Byline, Card, Composer, ThreadCard } from './ThreadCard';

export const COMMENTS: Feature = {
  tab: { id: 'comments', label: 'Comments', icon: MessagesSquare, Badge: UnreadCount },
  panels: { comments: CommentsPanel },
  toolIcons: { comment: MessageCircle },
  Pins: CommentPins,
  WithoutPicture: CommentPins,
};

function CommentsPanel(): ReactNode {
  const editor = useEditor();
  const threads = useEditorState((state) => state.threads);
  const fault = useEditorState((state) => state.threadsFault);
  const mayWrite = useEditorState(canComment);
  const lastWritten = ({ comments }: Thread): number => Date.parse(comments[comments.length - 1].createdAt);
  const newestFirst = threads.toSorted((a, b) => lastWritten(b) - lastWritten(a));
  const open = newestFirst.filter(({ isResolved }) => !isResolved);
  const resolved = newestFirst.filter(({ isResolved }) => isResolved);
  return (
    <>
      <Section title="Open threads">
        {fault && (
          <div className={panels.fault}>
            <p>The comments could not be fetched. {fault}</p>
            <Button onClick={() => void editor.comments.refresh()}>Fetch them again</Button>
          </div>
        )}
        {open.length === 0 && !fault && (
          <p className="muted">
            There are none.
            {mayWrite && ' A comment is pinned to a place on the terrain, for everyone with a link.'}
          </p>
        )}
        {mayWrite && (
          <div className="row">
            <ToolButton tool="comment" icon={MessageCirclePlus}>
              Start a thread
            </ToolButton>
          </div>
        )}
        <ThreadList threads={open} />
      </Section>
      {resolved.length > 0 && (
        <Section title="Resolved threads">
          <ThreadList threads={resolved} />
        </Section>
      )}
    </>
  );
}

function UnreadCount(): ReactNode {
  const count = useEditorState(({ threads }) => threads.filter(({ isUnread }) => isUnread).length);
  if (count === 0) return null;
  return (
    <span className={styles.count} role="img" aria-label={`${count} unread`}>
      {count > 9 ? '9+' : count}
    </span>
  );
}

function ThreadList({ threads }: { threads: Thread[] }): ReactNode {
  const editor = useEditor();
  const open = useEditorState((state) => state.openThread);
  return (
    <ul className={panels.items}>
      {threads.map((thread) => {
        const [first, ...replies] = thread.comments;
        return (
          <li key={thread.id}>
            <button
              className={styles.summary}
              aria-current={thread.id === open}
              onClick={() => editor.comments.open(thread.id)}
            >
              <Byline comment={first}>
                {thread.isUnread && <span className={styles.unread} role="img" aria-label="Unread" />}
              </Byline>
              <span className={styles.text} dir="auto">
                {first.text}
              </span>
              {replies.length > 0 && (
                <small className="note">
                  {replies.length === 1 ? '1 reply' : `${replies.length} replies`}
                </small>
              )}
            </button>
          </li>
        );
      })}
    </ul>
  );
}

/** A pin for each thread that is not resolved, and the card of the one that is open. */
function CommentPins(): ReactNode {
  const threads = useEditorState((state) => state.threads);
  const open = useEditorState((state) => state.openThread);
  const deleted = useEditorState((state) => state.deletedThreads);
  const all = [...threads, ...deleted];
  const opened = all.find(({ id }) => id === open);
  return (
    <>
      {all.map(
        (thread) =>
          (!thread.isResolved || thread === opened) && (
            <ThreadPin key={thread.id} thread={thread} isOpen={thread === opened} />
          ),
      )}
      {opened && <ThreadCard key={opened.id} thread={opened} />}
      {typeof open === 'object' && <NewThread point={open} />}
    </>
  );
}

function ThreadPin({ thread, isOpen }: { thread: Thread; isOpen: boolean }): ReactNode {
  const editor = useEditor();
  const foot = useGroundAnchor<HTMLDivElement>(thread);
  const me = useEditorState((state) => state.me);
  const { author, text } = thread.comments.at(0) ?? { author: me, text: 'Not sent' };
  const kind = thread.isUnread ? 'Unread thread' : 'Thread';
  return (
    <div ref={foot} className={styles.foot}>
      <button
        className={styles.pin}
        aria-label={thread.comments.length > 0 ? `${kind} by ${author.name}` : 'Unsent reply'}
        aria-expanded={isOpen}
        title={`${author.name}: ${text.slice(0, 200)}`}
        onClick={() => (isOpen ? editor.comments.close() : editor.comments.open(thread.id))}
      >
        <Avatar person={author} />
        {thread.isUnread && <span className={styles.unread} />}
      </button>
    </div>
  );
}

function NewThread({ point }: { point: Point }): ReactNode {
  const me = useEditorState((state) => state.me);
  const foot = useGroundAnchor<HTMLDivElement>(point);
  return (
    <>
      <div ref={foot} className={styles.foot}>
        <span className={styles.pin}>
          <Avatar person={me} />
        </span>
      </div>
      <Card point={point} title="New thread">
        <Composer place={point} />
      </Card>
    </>
  );
}
