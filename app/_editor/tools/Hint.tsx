import { useEffect, type ReactNode } from 'react';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { Button } from '../../_ui/Button';
import { useTouch } from '../../_ui/use-media';
import { useEditor, useEditorState } from '../context';
import { selectedZone } from '@/lib/editor/state';
import { hasMovableRoad, nextStep } from './next-step';
import { chooseTool, deleteSelection } from './tools';
import styles from './tools.module.css';
import { finishSketch } from './zone-actions';

const useTip = create(persist(() => ({ isRead: false }), { name: 'trasa-tip' }));

/** Says what to do next, with a button for each key that a tablet lacks. */
export function Hint(): ReactNode {
  const click = useTouch() ? 'Tap' : 'Click';
  const step = useEditorState((state) => nextStep(state, click));
  const hasRoad = useEditorState((state) => hasMovableRoad(state) && !state.openThread);
  const isTipRead = useTip((tip) => tip.isRead);
  const isDragging = useEditorState((state) => state.draggedWaypoint !== null);
  useEffect(() => {
    if (isDragging) useTip.setState({ isRead: true });
  }, [isDragging]);
  if (step) {
    return (
      <div className={styles.hint}>
        <p aria-live="polite">{step}</p>
        <ToolActions />
      </div>
    );
  }
  if (!hasRoad || isTipRead) return null;
  return (
    <div className={styles.hint}>
      <p aria-live="polite">Drag A, B or + to move the road, or draw a zone for it to avoid</p>
      <Button onClick={() => useTip.setState({ isRead: true })}>Got it</Button>
    </div>
  );
}

function ToolActions(): ReactNode {
  const editor = useEditor();
  const tool = useEditorState((state) => state.tool);
  const isBegun = useEditorState((state) => state.sketch.length > 0);
  const hasCorner = useEditorState(
    (state) => state.selection?.kind === 'zone' && !!state.selection.corner && !!selectedZone(state),
  );
  if (tool === 'select')
    return hasCorner && <Button onClick={() => deleteSelection(editor)}>Delete the corner</Button>;
  return (
    <>
      {isBegun && (
        <>
          <Button look="primary" title="Or press Enter" onClick={() => finishSketch(editor)}>
            Finish
          </Button>
          <Button title="Take the last point back" onClick={() => deleteSelection(editor)}>
            Step back
          </Button>
        </>
      )}
      <Button title="Or press Escape" onClick={() => chooseTool(editor, 'select')}>
        {tool === 'site' ? 'Done' : 'Cancel'}
      </Button>
    </>
  );
}
