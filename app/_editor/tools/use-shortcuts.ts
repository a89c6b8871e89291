import { useEffect } from 'react';
import { keysOf } from '@/lib/scenario/number-spec';
import { useCameraMode } from '../../_viewport/camera/mode';
import { useEditor } from '../context';
import type { Editor } from '../editor';
import { chooseTool, deleteSelection, TOOLS } from './tools';
import { finishSketch } from './zone-actions';

export function useShortcuts(): void {
  const editor = useEditor();
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const action = isTyping(event) ? undefined : actionFor(editor, event);
      if (!action) return;
      event.preventDefault();
      action();
    };
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [editor]);
}

export function isTyping({ target }: KeyboardEvent): boolean {
  const fields = 'input:not([type=checkbox]), select, textarea, dialog, [role=dialog]';
  return target instanceof Element && target.closest(fields) !== null;
}

function actionFor(editor: Editor, event: KeyboardEvent): (() => unknown) | undefined {
  const key = event.key.toUpperCase();
  if (event.altKey) return undefined;
  const { canEdit } = editor.state;
  if (event.ctrlKey || event.metaKey) {
    if (!canEdit) return undefined;
    if (key === 'Y' || (key === 'Z' && event.shiftKey)) return () => editor.history.redo();
    return key === 'Z' ? () => editor.history.undo() : undefined;
  }
  if (key === 'ESCAPE')
    return () => {
      chooseTool(editor, 'select');
      editor.set({ following: undefined });
    };
  // A drive shows neither tools nor pins.
  if (useCameraMode.getState().mode === 'drive') return undefined;
  if (canEdit && (key === 'DELETE' || key === 'BACKSPACE')) return () => deleteSelection(editor);
  if (key === 'ENTER' && editor.state.sketch.length > 0) return () => finishSketch(editor);
  const tool = keysOf(TOOLS).find((name) => TOOLS[name].key === key);
  return tool && (() => chooseTool(editor, tool));
}
