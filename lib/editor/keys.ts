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
  { keys: ['Ctrl+Z'], label: 'Undo', applies: canEdit, run: (editor) => editor.undo() },
  { keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], label: 'Redo', applies: canEdit, run: (editor) => editor.redo() },
  {
    keys: ['F'],
    label: 'Show the whole route',
    applies: ({ state }) => state.allowsEditing,
    run: ({ routes }) => routes.showWhole(),
  },
  { keys: ['?'], label: 'Show this list', run: ({ panels }) => panels.showShortcuts(true) },
];
