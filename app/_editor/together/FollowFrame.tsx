import type { ReactNode } from 'react';
import { useEditor, useEditorState } from '../context';
import { inColourOf } from './Avatar';
import { leaderOf } from './share-activity';
import styles from './together.module.css';

/** Frames the viewport in the colour of whoever moves its camera. */
export function FollowFrame(): ReactNode {
  const editor = useEditor();
  const person = useEditorState((state) => leaderOf(state)?.person);
  if (!person) return null;
  return (
    <div className={styles.followFrame} style={inColourOf(person)}>
      <p role="status">
        <span>Following {person.name}</span>
        <button aria-label="Stop following" onClick={() => editor.set({ following: undefined })}>
          Stop
        </button>
      </p>
    </div>
  );
}
