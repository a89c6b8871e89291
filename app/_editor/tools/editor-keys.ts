import { keysOf } from '@/lib/scenario/number-spec';
import type { Shortcut } from '../../_ui/shortcuts';
import { useCameraMode } from '../../_viewport/camera/mode';
import { showRoute } from '../design/pointing';
import type { Editor } from '@/lib/editor/editor';
import { chooseTool, deleteSelection, TOOLS } from './tools';
import { finishSketch } from './zone-actions';

/** A drive shows neither tools nor pins. */
const hasTools = (): boolean => useCameraMode.getState().mode !== 'drive';
const canEdit = ({ state }: Editor): boolean => state.canEdit;

export const TOOL_KEYS: readonly Shortcut<Editor>[] = keysOf(TOOLS).map((tool) => ({
  keys: [TOOLS[tool].key],
  label: TOOLS[tool].label,
  applies: hasTools,
  run: (editor) => chooseTool(editor, tool),
}));

export const EDITING_KEYS: readonly Shortcut<Editor>[] = [
  {
    keys: ['Enter'],
    label: 'Finish a drawing',
    applies: ({ state }) => state.sketch.length > 0 && !document.activeElement?.matches('button, summary, a'),
    run: finishSketch,
  },
  {
    keys: ['Delete', 'Backspace'],
    label: 'Delete the selection',
    applies: (editor) => canEdit(editor) && hasTools(),
    run: deleteSelection,
  },
  {
    keys: ['Escape'],
    label: 'Give up, or stop following',
    run(editor) {
      chooseTool(editor, 'select');
      editor.set({ following: undefined });
    },
  },
  { keys: ['Ctrl+Z'], label: 'Undo', applies: canEdit, run: ({ history }) => history.undo() },
  { keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], label: 'Redo', applies: canEdit, run: ({ history }) => history.redo() },
  { keys: ['F'], label: 'Show the whole route', applies: hasTools, run: showRoute },
  { keys: ['?'], label: 'Show this list', run: (editor) => editor.set({ showsShortcuts: true }) },
];
