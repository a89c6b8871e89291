import { CircleHelp, MousePointer2, Redo2, Undo2, type LucideIcon } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { useShallow } from 'zustand/shallow';
import { hasMovableRoad } from '@/lib/editor/routes';
import { effectiveTool, hasRedo, hasUndo, offeredTools, TOOLS, type ToolId } from '@/lib/editor/tools';
import { selectedCorner } from '@/lib/editor/zones';
import { Button, IconButton, useTouch } from '../../_ui';
import { useEditor, useEditorState } from '../context';
import { IfEditing } from '../parts/editing';
import { FEATURES, Slot } from './features';
import styles from './tools.module.css';

/** The one toolbar, along the top of the viewport, and under it what to do with the tool in hand. */
export function Toolbar(): ReactNode {
  const editor = useEditor();
  const allowsEditing = useEditorState((state) => state.allowsEditing);
  return (
    <div className={styles.top}>
      <div className={styles.toolbar}>
        {allowsEditing && <Tools />}
        <Slot name="Toolbar" />
        <div>
          <Slot name="Settings" />
          <IconButton
            icon={CircleHelp}
            label="Shortcuts (?)"
            onClick={() => editor.panels.showShortcuts(true)}
          />
        </div>
      </div>
      <Slot name="Bar" />
      {allowsEditing && <Hint />}
    </div>
  );
}

function Tools(): ReactNode {
  const editor = useEditor();
  const chosen = useEditorState(effectiveTool);
  const tools = useEditorState(useShallow(offeredTools));
  const canUndo = useEditorState(hasUndo);
  const canRedo = useEditorState(hasRedo);
  return (
    <>
      <div role="group" aria-label="Tools">
        {tools.map((tool) => (
          <IconButton
            key={tool}
            icon={iconOf(tool)}
            label={`${TOOLS[tool].label} (${TOOLS[tool].key})`}
            aria-pressed={tool === chosen}
            onClick={() => editor.tools.choose(tool)}
          />
        ))}
      </div>
      <IfEditing>
        <div>
          <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={() => editor.tools.undo()} />
          <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={() => editor.tools.redo()} />
        </div>
      </IfEditing>
    </>
  );
}

function iconOf(tool: ToolId): LucideIcon {
  return FEATURES.flatMap(({ toolIcons }) => toolIcons?.[tool] ?? []).at(0) ?? MousePointer2;
}

const useTip = create(persist(() => ({ isRead: false }), { name: 'trasa-tip' }));

/** Says what to do next, with a button for each key that a tablet lacks. */
function Hint(): ReactNode {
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
