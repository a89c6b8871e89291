import { keyName } from '@/lib/shortcuts';

/** Those that a list, or a field in which nothing is being typed, has no use for. */
const PASSED_ON = ['Ctrl+Z', 'Ctrl+Shift+Z', 'Ctrl+Y', 'Escape'];

/** Whether a key is meant for a dialog or for the field with the focus, and so not for the editor behind them. */
export function isMeantForControl(event: KeyboardEvent): boolean {
  // Not by the focus: that falls to the page when the button which had it goes.
  if (event.defaultPrevented || document.querySelector('dialog[open], [aria-modal=true]')) return true;
  const { target } = event;
  if (!(target instanceof Element)) return false;
  if (target.closest('[role=dialog]')) return true;
  if (target.matches('select, [type=range], [data-settled=true]')) return !PASSED_ON.includes(keyName(event));
  return target.matches('input:not([type=checkbox]), textarea');
}
