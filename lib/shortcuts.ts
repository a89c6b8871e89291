/** One row of a table of keys. The same row answers the key and is listed under `?`. */
export interface Shortcut<Context> {
  /** Any of them, each as `KeyboardEvent.key` after its modifiers, such as `Ctrl+Shift+Z`. */
  keys: readonly string[];
  label: string;
  /** Where it does not apply, the key is left to the browser. */
  applies?(context: Context): boolean;
  /** `index` says which of `keys` was pressed. */
  run(context: Context, index: number): void;
}

export type ListedShortcut = Pick<Shortcut<never>, 'keys' | 'label'>;

/** As much of a KeyboardEvent as tells one shortcut from another. */
export interface KeyPress {
  key: string;
  ctrlKey?: boolean;
  metaKey?: boolean;
  altKey?: boolean;
  shiftKey?: boolean;
  preventDefault?(): void;
}

const KEY_CAPS: Partial<Record<string, string>> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  '-': '−',
};

/** Runs the row that a key belongs to, and returns whether there was one. */
export function runShortcut<Context>(
  table: readonly Shortcut<Context>[],
  press: KeyPress,
  context: Context,
): boolean {
  const name = keyName(press);
  const shortcut = table.find(({ keys, applies }) => keys.includes(name) && (applies?.(context) ?? true));
  if (!shortcut) return false;
  press.preventDefault?.();
  shortcut.run(context, shortcut.keys.indexOf(name));
  return true;
}

/** As it is printed on the keyboard. */
export function capOf(name: string, isMac: boolean): string {
  return name
    .split(/\+(?=.)/)
    .map((part) => (isMac && part === 'Ctrl' ? '⌘' : (KEY_CAPS[part] ?? part)))
    .join(' ');
}

/** As a `Shortcut` lists it. */
export function keyName({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyPress): string {
  // Whether a sign such as ? or + takes Shift depends on the keyboard's layout.
  const isSign = /^[^\p{L} ]$/u.test(key);
  return [
    (ctrlKey || metaKey) && 'Ctrl',
    altKey && 'Alt',
    shiftKey && !isSign && 'Shift',
    key === ' ' ? 'Space' : key.length === 1 ? key.toUpperCase() : key,
  ]
    .filter(Boolean)
    .join('+');
}
