import { CircleHelp, MousePointer2, Redo2, Undo2, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { effectiveTool, offeredTools, TOOLS, type ToolId } from '@/lib/editor/tools';
import { IconButton } from '../../_ui/Button';
import { useEditor, useEditorState } from '../context';
import { IfEditing } from '../parts/editing';
import { FEATURES, Slot } from './features';
import { Hint } from './Hint';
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
  const canUndo = useEditorState((state) => state.canUndo);
  const canRedo = useEditorState((state) => state.canRedo);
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
          <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={() => editor.undo()} />
          <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={() => editor.redo()} />
        </div>
      </IfEditing>
    </>
  );
}

function iconOf(tool: ToolId): LucideIcon {
  return FEATURES.flatMap(({ toolIcons }) => toolIcons?.[tool] ?? []).at(0) ?? MousePointer2;
}
