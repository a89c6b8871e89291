import * as encoding from 'lib0/encoding';
import * as sync from 'y-protocols/sync';
import * as Y from 'yjs';
import { encodeMessage } from '../../lib/collab/messages';
import { MESSAGE } from '../../lib/collab/protocol';

export function updateMessage(update: Uint8Array, step: number = sync.messageYjsUpdate) {
  return encodeMessage(MESSAGE.sync, (encoder) => {
    encoding.writeVarUint(encoder, step);
    encoding.writeVarUint8Array(encoder, update);
  });
}

export function awarenessMessage(client: number, clock: number, state: unknown) {
  const update = encoding.encode((encoder) => {
    for (const number of [1, client, clock]) encoding.writeVarUint(encoder, number);
    encoding.writeVarString(encoder, JSON.stringify(state));
  });
  return encodeMessage(MESSAGE.awareness, (encoder) => encoding.writeVarUint8Array(encoder, update));
}

/** The updates that `change` makes to a copy of a document. */
export function updatesOf(doc: Y.Doc, change: (copy: Y.Doc) => void) {
  const copy = new Y.Doc();
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc));
  const updates: Uint8Array[] = [];
  copy.on('update', (update: Uint8Array) => updates.push(update));
  change(copy);
  return updates;
}
