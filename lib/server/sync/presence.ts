import * as encoding from 'lib0/encoding';
import type { WebSocket } from 'ws';
import {
  applyAwarenessUpdate,
  Awareness,
  encodeAwarenessUpdate,
  removeAwarenessStates,
} from 'y-protocols/awareness';
import type * as Y from 'yjs';
import { encodeMessage } from '../../collab/messages';
import { MESSAGE } from '../../collab/protocol';

type Change = Record<'added' | 'updated' | 'removed', number[]>;

/** Relays a room's awareness, which is never stored. It ends with the document. */
export class Presence {
  private readonly awareness: Awareness;
  private readonly socketOfClient = new Map<number, unknown>();

  constructor(doc: Y.Doc, broadcast: (message: Uint8Array) => void) {
    this.awareness = new Awareness(doc);
    this.awareness.setLocalState(null);
    this.awareness.on('update', ({ added, updated, removed }: Change, from: unknown) => {
      for (const client of [...added, ...updated]) this.socketOfClient.set(client, from);
      for (const client of removed) this.socketOfClient.delete(client);
      // The sender gets it back too: y-websocket takes that echo as the sign of a live connection.
      broadcast(this.messageAbout([...added, ...updated, ...removed]));
    });
  }

  apply(update: Uint8Array, from: WebSocket): void {
    applyAwarenessUpdate(this.awareness, update, from);
  }

  forget(socket: WebSocket): void {
    const clients = [...this.socketOfClient].filter(([, from]) => from === socket).map(([client]) => client);
    removeAwarenessStates(this.awareness, clients, null);
  }

  everyone(): Uint8Array {
    return this.messageAbout([...this.awareness.getStates().keys()]);
  }

  private messageAbout(clients: number[]): Uint8Array {
    const update = encodeAwarenessUpdate(this.awareness, clients);
    return encodeMessage(MESSAGE.awareness, (encoder) => encoding.writeVarUint8Array(encoder, update));
  }
}
