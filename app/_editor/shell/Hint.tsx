import { useEffect, type ReactNode } from 'react';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { hasMovableRoad } from '@/lib/editor/routes';
import { effectiveTool, TOOLS } from '@/lib/editor/tools';
import { selectedCorner } from '@/lib/editor/zones';
import { Button } from '../../_ui/Button';
import { useTouch } from '../../_ui/use-media';
import { useEditor, useEditorState } from '../context';
import styles from './tools.module.css';

const useTip = create(persist(() => ({ isRead: false }), { name: 'trasa-tip' }));

/** Says what to do next, with a button for each key that a tablet lacks. */
export function Hint(): ReactNode {
  const click = useTouch() ? 'Tap' : 'Click';
  const step = useEditorState((state) => TOOLS[effectiveTool(state)].hint(state, click));
  const hasRoad = useEditorState((state) => hasMovableRoad(state) && !state.openThread);
  const isTipRead = useTip((tip) => tip.isRead);
  const isDragging = useEditorState((state) => state.drag?.kind === 'waypoint');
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
  const hasCorner = useEditorState((state) => selectedCorner(state) !== undefined);
  if (tool === 'select')
    return hasCorner && <Button onClick={() => editor.deleteSelection()}>Delete the corner</Button>;
  return (
    <>
      {isBegun && (
        <>
          <Button look="primary" title="Or press Enter" onClick={() => editor.tools.finishSketch()}>
            Finish
          </Button>
          <Button title="Take the last point back" onClick={() => editor.tools.stepBack()}>
            Step back
          </Button>
        </>
      )}
      <Button title="Or press Escape" onClick={() => editor.tools.choose('select')}>
        {TOOLS[tool].repeats ? 'Done' : 'Cancel'}
      </Button>
    </>
  );
}
