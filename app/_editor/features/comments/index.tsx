import { MessageCircle, MessageCirclePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Thread } from '@/lib/collab/protocol';
import { canComment } from '@/lib/editor/comments';
import { Button } from '../../../_ui/Button';
import { useEditor, useEditorState } from '../../context';
import { ToolButton } from '../../parts/editing';
import type { Feature } from '../../parts/feature';
import panels from '../../parts/panels.module.css';
import { Section } from '../../parts/Section';
import { CommentPins } from './CommentPins';
import styles from './comments.module.css';
import { Byline } from './ThreadCard';

export const COMMENTS: Feature = {
  tab: { id: 'comments', label: 'Comments', Badge: UnreadCount },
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
          <p className={panels.muted}>
            There are none.
            {mayWrite && ' A comment is pinned to a place on the terrain, for everyone with a link.'}
          </p>
        )}
        {mayWrite && (
          <div className={panels.row}>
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
                <small>{replies.length === 1 ? '1 reply' : `${replies.length} replies`}</small>
              )}
            </button>
          </li>
        );
      })}
    </ul>
  );
}
