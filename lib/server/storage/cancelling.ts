import { setImmediate as nextTurn } from 'node:timers/promises';

/** Of the event loop. A socket's end is read, answered and closed in turns of their own before the signal aborts. */
const TURNS_TO_HEAR = 8;

/** Throws if the caller has left. The embedded database never yields, so without a pause nobody would hear of that. */
export async function stopIfCancelled(signal: AbortSignal | undefined): Promise<void> {
  if (!signal) return;
  for (let turn = 0; turn < TURNS_TO_HEAR; turn++) await nextTurn();
  signal.throwIfAborted();
}
