import { createContext, useState, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { isInputError } from '@/lib/input-error';
import { keyName } from '@/lib/shortcuts';

/** Where it is true, fields show their values and take no input. */
export const ReadOnly = createContext(false);

export interface Draft<Value> {
  /** What the person typed, or the shared value while they have typed nothing. */
  value: Value;
  fault: string | null;
  type(value: Value): void;
  /** Call it on losing the focus, which commits. */
  leave(): void;
  discard(): void;
  inputProps: {
    'aria-invalid': boolean;
    /** Nothing is being typed, so undo and Escape are the page's. */
    'data-settled': boolean;
    /** Enter commits, and Escape and undo give up. */
    onKeyDown(event: KeyboardEvent): void;
  };
}

/**
 * Holds what is being typed apart from the shared value, so that a teammate's edit cannot overwrite it.
 * Where `accept` throws an InputError, the text stays as it was typed, with the message.
 */
export function useDraft<Value>(shared: Value, accept: (value: Value) => void): Draft<Value> {
  const [typed, setTyped] = useState<{ value: Value; fault: string | null } | null>(null);
  const fault = typed?.fault ?? null;

  function commit(): void {
    if (!typed) return;
    try {
      accept(typed.value);
      setTyped(null);
    } catch (error) {
      if (!isInputError(error)) throw error;
      setTyped({ value: typed.value, fault: error.message });
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const key = keyName(event);
    if (!typed || !['Enter', 'Escape', 'Ctrl+Z'].includes(key)) return;
    event.preventDefault();
    if (key === 'Enter') commit();
    else setTyped(null);
  }

  return {
    value: typed ? typed.value : shared,
    fault,
    type: (value) => setTyped({ value, fault: null }),
    leave: () => typed && afterPress(commit),
    discard: () => setTyped(null),
    inputProps: { 'aria-invalid': fault !== null, 'data-settled': !typed, onKeyDown },
  };
}

/**
 * A press on a control takes the focus from a field. What the field then changes could move the control from under
 * the pointer, and the click would be lost. So that waits for the release, and is done just before the click.
 */
function afterPress(change: () => void): void {
  if (
    !document.querySelector(
      ':is(button:enabled, summary, [type=checkbox], label:has([type=checkbox])):active',
    )
  )
    return change();
  const listening = new AbortController();
  const finish = (): void => {
    listening.abort();
    flushSync(change);
  };
  // A tap has let go before the focus moves, and ends with only a mouseup.
  for (const type of ['pointerup', 'pointercancel', 'mouseup'])
    window.addEventListener(type, finish, { capture: true, signal: listening.signal });
}
