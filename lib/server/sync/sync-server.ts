import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import { CLOSE } from '../../collab/protocol';
import type { Members } from '../access/members';
import { isFromOwnPage } from '../access/origin';
import { personOf } from '../access/person';
import type { LiveScenarios } from '../live-scenarios';
import type { DocumentStore } from '../storage/documents';
import { Rooms } from './rooms';

export const SYNC_PATH = '/sync/';
const MAX_MESSAGE_BYTES = 16 * 2 ** 20;
/** A browser renews its awareness every 15 s, so one that is silent for this long is gone. */
const SILENCE_MS = 90_000;

/** Serves `/sync/<scenario>` to y-websocket's provider, for members only. */
export class SyncServer {
  private readonly upgrader = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  private readonly rooms: Rooms;

  constructor(
    private readonly members: Members,
    documents: DocumentStore,
  ) {
    this.rooms = new Rooms(documents);
  }

  get live(): LiveScenarios {
    return this.rooms;
  }

  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
    this.upgrader.handleUpgrade(request, stream, head, (socket) => {
      // ws closes the socket by itself after an error, but throws where nobody listens.
      socket.on('error', () => undefined);
      // Messages wait in the socket until a room is there to take them.
      socket.pause();
      this.admit(request, socket)
        .catch((error: unknown) => {
          console.error('Could not open a scenario:', error);
          socket.close(CLOSE.notStored);
        })
        .finally(() => socket.resume());
    });
  }

  async close(): Promise<void> {
    this.upgrader.close();
    await this.rooms.close();
    for (const socket of this.upgrader.clients) socket.terminate();
  }

  private async admit(request: IncomingMessage, socket: WebSocket): Promise<void> {
    const [scenarioId] = (request.url ?? '').slice(SYNC_PATH.length).split('?');
    const allowed =
      isFromOwnPage((name) => request.headers[name]?.toString()) &&
      (await this.members.admission(personOf(request.headers.cookie), scenarioId));
    // Refused after the upgrade, since the provider would retry an HTTP refusal for ever.
    if (!allowed) return socket.close(CLOSE.forbidden, 'This scenario needs its link.');
    if (socket.readyState !== socket.OPEN) return;

    const { room, leave } = this.rooms.enter(scenarioId);
    const silence = setTimeout(() => socket.terminate(), SILENCE_MS);
    socket.on('message', () => silence.refresh());
    socket.on('close', () => {
      clearTimeout(silence);
      leave();
    });
    const loaded = await room;
    if (socket.readyState === socket.OPEN) loaded.admit(socket, personOf(request.headers.cookie).id);
  }
}
