import { expect, test } from 'vitest';
import { capOf, runShortcut, type Shortcut } from './shortcuts';

const row = (label: string, ...keys: string[]): Shortcut<string[]> => ({
  keys,
  label,
  run: (log, index) => log.push(`${label} ${index}`),
});
const TABLE = [
  row('undo', 'Ctrl+Z'),
  row('redo', 'Ctrl+Shift+Z', 'Ctrl+Y'),
  row('tool', 'W'),
  row('list', '?'),
  row('click', 'Space'),
  { ...row('finish', 'Enter'), applies: () => false },
];

function press(key: string, ...held: string[]) {
  const log: string[] = [];
  const [ctrlKey, metaKey, altKey, shiftKey] = ['ctrl', 'meta', 'alt', 'shift'].map((each) =>
    held.includes(each),
  );
  const preventDefault = () => void log.push('taken');
  runShortcut(TABLE, { key, ctrlKey, metaKey, altKey, shiftKey, preventDefault }, log);
  return log.join(', ');
}

test('a key runs the row with exactly its modifiers, and Command counts as Ctrl', () => {
  expect(press('z', 'ctrl')).toBe('taken, undo 0');
  expect(press('Z', 'meta', 'shift')).toBe('taken, redo 0');
  expect(press('y', 'ctrl')).toBe('taken, redo 1');
  expect(press(' ')).toBe('taken, click 0');
});

test('Caps Lock and the Shift that a sign needs make no difference', () => {
  expect(press('W')).toBe(press('w'));
  expect([press('?', 'shift'), press('?')]).toEqual(['taken, list 0', 'taken, list 0']);
});

test('the browser keeps its own keys, and those of a row that does not apply', () => {
  expect([press('w', 'ctrl'), press('w', 'alt'), press('Enter')]).toEqual(['', '', '']);
});

test('keys are listed as they are printed', () => {
  const caps = ['Ctrl+Shift+Z', 'Shift+ArrowLeft', '+'].map((name) => capOf(name, true));
  expect(caps).toEqual(['⌘ Shift Z', 'Shift ←', '+']);
});
