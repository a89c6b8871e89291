import { useEffect } from 'react';
import { keysOf } from '@/lib/scenario/number-spec';
import { useEditor } from '../context';
import type { Editor } from '../editor';
import { chooseTool, deleteSelection, TOOLS } from './tools';
import { finishSketch } from './zone-actions';

export function useShortcuts(): void {
  const editor = useEditor();
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const isTyping =
        event.target instanceof Element &&
        event.target.closest('input:not([type=checkbox]), select, textarea, dialog, [role=dialog]');
      const action = isTyping ? undefined : actionFor(editor, event);
      if (!action) return;
      event.preventDefault();
      action();
    };
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [editor]);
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
  if (canEdit && (key === 'DELETE' || key === 'BACKSPACE')) return () => deleteSelection(editor);
  if (key === 'ENTER' && editor.state.sketch.length > 0) return () => finishSketch(editor);
  const tool = keysOf(TOOLS).find((name) => TOOLS[name].key === key);
  return tool && (() => chooseTool(editor, tool));
}
