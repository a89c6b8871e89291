import type { ReactNode } from 'react';
import { ReadOnly } from '../_ui/read-only';
import { useEditorState } from './context';

/** For controls that do nothing but edit. */
export function IfEditing({ children }: { children: ReactNode }): ReactNode {
  return useEditorState((state) => state.canEdit) && children;
}

/** For fields that hold the scenario's values: everyone can read them, and editors can change them. */
export function ScenarioFields({ children }: { children: ReactNode }): ReactNode {
  const canEdit = useEditorState((state) => state.canEdit);
  return <ReadOnly value={!canEdit}>{children}</ReadOnly>;
}
