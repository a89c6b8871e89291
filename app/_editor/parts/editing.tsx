import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ToolId } from '@/lib/editor/tools';
import { Button, ReadOnly } from '../../_ui';
import { useEditor, useEditorState } from '../context';

/** For controls that do nothing but edit. */
export function IfEditing({ children }: { children: ReactNode }): ReactNode {
  return useEditorState((state) => state.canEdit) && children;
}

/** For fields that hold the scenario's values: everyone can read them, and editors can change them. */
export function ScenarioFields({ children }: { children: ReactNode }): ReactNode {
  const canEdit = useEditorState((state) => state.canEdit);
  return <ReadOnly value={!canEdit}>{children}</ReadOnly>;
}

/** Chooses a tool from a panel, and puts it down again. */
export function ToolButton({
  tool,
  icon,
  children,
}: {
  tool: ToolId;
  icon: LucideIcon;
  children: ReactNode;
}): ReactNode {
  const { tools } = useEditor();
  const isChosen = useEditorState((state) => state.tool === tool);
  return (
    <Button icon={icon} aria-pressed={isChosen} onClick={() => tools.toggle(tool)}>
      {children}
    </Button>
  );
}
