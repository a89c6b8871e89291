import { Redo2, Route, Scan, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { IconButton } from '../../_ui/Button';
import { useRig } from '../../_viewport/camera/rig';
import { useEditor, useEditorState } from '../context';
import { IfEditing } from '../editing';
import { showRoute } from '../design/pointing';
import { shownPoints } from '../design/shown-line';
import { chooseTool, effectiveTool, offeredTools, TOOLS } from './tools';
import styles from './tools.module.css';

export function Toolbar(): ReactNode {
  const editor = useEditor();
  const rig = useRig();
  const chosen = useEditorState(effectiveTool);
  const tools = useEditorState(useShallow(offeredTools));
  const canUndo = useEditorState((state) => state.canUndo);
  const canRedo = useEditorState((state) => state.canRedo);
  const hasLine = useEditorState((state) => shownPoints(state) !== undefined);
  return (
    <div className={styles.toolbar} role="group" aria-label="Tools">
      {tools.map((tool) => (
        <IconButton
          key={tool}
          icon={TOOLS[tool].icon}
          label={`${TOOLS[tool].label} (${TOOLS[tool].key})`}
          aria-pressed={tool === chosen}
          onClick={() => chooseTool(editor, tool)}
        />
      ))}
      <IfEditing>
        <hr />
        <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={() => editor.history.undo()} />
        <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={() => editor.history.redo()} />
      </IfEditing>
      <hr />
      <IconButton icon={Scan} label="Show the whole terrain" onClick={() => rig.showTerrain()} />
      <IconButton
        icon={Route}
        label="Show the whole route"
        disabled={!hasLine}
        onClick={() => showRoute(editor)}
      />
    </div>
  );
}
