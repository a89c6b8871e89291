import { createContext, useState, type KeyboardEvent } from 'react';
import { isInputError } from '@/lib/input-error';

/** Where it is true, fields show their values and take no input. */
export const ReadOnly = createContext(false);

export interface Draft<Value> {
  /** What the person typed, or the shared value while they have typed nothing. */
  value: Value;
  fault: string | null;
  type(value: Value): void;
  commit(): void;
  discard(): void;
  /** Enter commits, and Escape gives up. */
  onKeyDown(event: KeyboardEvent): void;
}

/**
 * Holds what is being typed apart from the shared value, so that a teammate's edit cannot overwrite it.
 * Where `accept` throws an InputError, the text stays as it was typed, with the message.
 */
export function useDraft<Value>(shared: Value, accept: (value: Value) => void): Draft<Value> {
  const [typed, setTyped] = useState<{ value: Value; fault: string | null } | null>(null);
  const commit = (): void => {
    if (!typed) return;
    try {
      accept(typed.value);
      setTyped(null);
    } catch (error) {
      if (!isInputError(error)) throw error;
      setTyped({ value: typed.value, fault: error.message });
    }
  };
  return {
    value: typed ? typed.value : shared,
    fault: typed?.fault ?? null,
    type: (value) => setTyped({ value, fault: null }),
    commit,
    discard: () => setTyped(null),
    onKeyDown(event) {
      if (!typed || !['Enter', 'Escape'].includes(event.key)) return;
      event.preventDefault();
      if (event.key === 'Enter') commit();
      else setTyped(null);
    },
  };
}
