import type { Shortcut } from '../shortcuts';
import type { Editor } from './editor';

const canEdit = ({ state }: Editor): boolean => state.canEdit;

/** The keys that work in every tool, unless the tool takes them first. */
export const EDITING_KEYS: readonly Shortcut<Editor>[] = [
  {
    keys: ['Delete', 'Backspace'],
    label: 'Delete the selection',
    applies: ({ state }) => state.canEdit && state.allowsEditing,
    run: (editor) => editor.deleteSelection(),
  },
  {
    keys: ['Escape'],
    label: 'Give up, or stop following',
    run({ tools, team }) {
      tools.choose('select');
      team.follow(undefined);
    },
  },
  { keys: ['Ctrl+Z'], label: 'Undo', applies: canEdit, run: ({ tools }) => tools.undo() },
  { keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], label: 'Redo', applies: canEdit, run: ({ tools }) => tools.redo() },
  {
    keys: ['F'],
    label: 'Show the whole route or network',
    applies: ({ state }) => state.allowsEditing,
    run: ({ camera }) => camera.showWhole(),
  },
  { keys: ['?'], label: 'Show this list', run: ({ panels }) => panels.showShortcuts(true) },
];
