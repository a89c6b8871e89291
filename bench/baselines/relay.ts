// A bare y-protocols relay, which checks nothing and stores nothing. `forkServer` starts it.
import { createServer } from 'node:http';
import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { WebSocketServer, type WebSocket } from 'ws';
import { applyAwarenessUpdate, Awareness, encodeAwarenessUpdate } from 'y-protocols/awareness';
import * as sync from 'y-protocols/sync';
import * as Y from 'yjs';
import { encodeMessage } from '../../lib/collab/messages';
import { MESSAGE } from '../../lib/collab/protocol';
import { listen } from '../../lib/server/http-server';

class RelayRoom {
  private readonly doc = new Y.Doc();
  private readonly awareness = new Awareness(this.doc);
  private readonly sockets = new Set<WebSocket>();

  constructor() {
    this.awareness.setLocalState(null);
    this.doc.on('update', (update: Uint8Array) => {
      this.broadcast(encodeMessage(MESSAGE.sync, (encoder) => sync.writeUpdate(encoder, update)));
    });
    this.awareness.on('update', (change: Record<string, number[]>) => {
      const update = encodeAwarenessUpdate(this.awareness, Object.values(change).flat());
      this.broadcast(
        encodeMessage(MESSAGE.awareness, (encoder) => encoding.writeVarUint8Array(encoder, update)),
      );
    });
  }

  admit(socket: WebSocket): void {
    this.sockets.add(socket);
    socket.on('close', () => this.sockets.delete(socket));
    socket.on('message', (message: Buffer) => this.receive(socket, decoding.createDecoder(message)));
    socket.send(encodeMessage(MESSAGE.sync, (encoder) => sync.writeSyncStep1(encoder, this.doc)));
  }

  private receive(from: WebSocket, decoder: decoding.Decoder): void {
    if (decoding.readVarUint(decoder) === MESSAGE.awareness)
      return applyAwarenessUpdate(this.awareness, decoding.readVarUint8Array(decoder), from);
    const reply = encodeMessage(MESSAGE.sync, (encoder) =>
      sync.readSyncMessage(decoder, encoder, this.doc, from),
    );
    if (reply.length > 1) from.send(reply);
  }

  private broadcast(message: Uint8Array): void {
    for (const socket of this.sockets) socket.send(message);
  }
}

const rooms = new Map<string, RelayRoom>();
const server = createServer();
new WebSocketServer({ server }).on('connection', (socket, { url = '' }) => {
  const room = rooms.get(url) ?? new RelayRoom();
  rooms.set(url, room);
  room.admit(socket);
});
process.on('disconnect', () => process.exit());
const url = await listen(server, 0, '127.0.0.1');
process.send?.(url);
