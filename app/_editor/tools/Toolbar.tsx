import { CircleHelp, Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { IconButton } from '../../_ui/Button';
import { useCameraMode } from '../../_viewport/camera/mode';
import { useEditor, useEditorState } from '../context';
import { IfEditing } from '../editing';
import { LookControl } from '../features/view/look/LookControl';
import { CameraButtons } from '../features/view/navigation/CameraButtons';
import { DriveBar } from '../features/view/navigation/DriveBar';
import { Hint } from './Hint';
import { chooseTool, effectiveTool, offeredTools, TOOLS } from './tools';
import styles from './tools.module.css';

/** The one toolbar, along the top of the viewport, and under it what to do with the tool in hand. */
export function Toolbar(): ReactNode {
  const editor = useEditor();
  const isDriving = useCameraMode(({ mode }) => mode === 'drive');
  return (
    <div className={styles.top}>
      <div className={styles.toolbar}>
        {!isDriving && <Tools />}
        <CameraButtons />
        <div>
          <LookControl />
          <IconButton
            icon={CircleHelp}
            label="Shortcuts (?)"
            onClick={() => editor.set({ showsShortcuts: true })}
          />
        </div>
      </div>
      {isDriving ? <DriveBar /> : <Hint />}
    </div>
  );
}

function Tools(): ReactNode {
  const editor = useEditor();
  const chosen = useEditorState(effectiveTool);
  const tools = useEditorState(useShallow(offeredTools));
  const canUndo = useEditorState((state) => state.canUndo);
  const canRedo = useEditorState((state) => state.canRedo);
  return (
    <>
      <div role="group" aria-label="Tools">
        {tools.map((tool) => (
          <IconButton
            key={tool}
            icon={TOOLS[tool].icon}
            label={`${TOOLS[tool].label} (${TOOLS[tool].key})`}
            aria-pressed={tool === chosen}
            onClick={() => chooseTool(editor, tool)}
          />
        ))}
      </div>
      <IfEditing>
        <div>
          <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={() => editor.history.undo()} />
          <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={() => editor.history.redo()} />
        </div>
      </IfEditing>
    </>
  );
}
