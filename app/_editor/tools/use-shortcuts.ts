import { useEffect } from 'react';
import { runShortcut } from '../../_ui/shortcuts';
import { useEditor } from '../context';
import { EDITING_KEYS, TOOL_KEYS } from './editor-keys';

const KEYS = [...TOOL_KEYS, ...EDITING_KEYS];

export function useShortcuts(): void {
  const editor = useEditor();
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!isTyping(event)) runShortcut(KEYS, event, editor);
    };
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [editor]);
}

export function isTyping({ target }: KeyboardEvent): boolean {
  const fields = 'input:not([type=checkbox]), select, textarea, dialog, [role=dialog]';
  return target instanceof Element && target.closest(fields) !== null;
}
