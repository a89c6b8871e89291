import type { ReactNode } from 'react';
import type { Thread } from '@/lib/collab/protocol';
import type { Point } from '@/lib/geometry/point';
import { useGroundAnchor } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { Avatar } from '../../parts/Avatar';
import styles from './comments.module.css';
import { Card, Composer, ThreadCard } from './ThreadCard';

/** A pin for each thread that is not resolved, and the card of the one that is open. */
export function CommentPins(): ReactNode {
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
