import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { outdatedTimeout } from 'y-protocols/awareness';
import { PARTS_PARAMETER } from '../../collab/message-parts';
import { messageOf } from '../../input-error';
import { Members } from '../access/members';
import { People } from '../access/people';
import { isFromOwnPage, personOf } from '../access/person';
import { DocumentStore } from '../storage/documents';
import type { PrismaClient } from '../storage/generated/client';
import { closeReasonFor, CLOSE_REASONS, LIMITS } from './limits';
import { disconnect, SyncSocket, type Identify } from './peer';
import type { RedisBus } from './redis-bus';
import { Rooms } from './rooms';

export const SYNC_PATH = '/sync/';
/** A browser renews its awareness twice in a timeout, so one that sends no byte for so many is gone. */
const SILENT_TIMEOUTS = 3;

/** Serves `/sync/<scenario>` to y-websocket's provider, for members only. */
export class SyncServer {
  readonly live: Rooms;
  private readonly members: Members;
  private readonly upgrader = new WebSocketServer({
    noServer: true,
    maxPayload: LIMITS.messageBytes,
    WebSocket: SyncSocket,
  });

  /** With a bus, other instances may serve the same scenarios from the same database. */
  constructor(
    prisma: PrismaClient,
    bus: RedisBus | null = null,
    private readonly timeoutMs: number = outdatedTimeout,
  ) {
    this.members = new Members(prisma);
    const people = new People(prisma);
    const identify: Identify = async (person, scenarioId) => {
      const membership = await this.members.membership(person, scenarioId);
      return membership && { person: await people.profile(person), role: membership.role };
    };
    this.live = new Rooms({ documents: new DocumentStore(prisma), identify, bus, timeoutMs });
  }

  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
    this.upgrader.handleUpgrade(request, stream, head, (socket) => {
      // ws closes the socket by itself after an error, but throws where nobody listens.
      socket.on('error', () => undefined);
      // Messages wait in the socket until a room is there to take them.
      socket.pause();
      this.admit(request, socket)
        .catch((error: unknown) => {
          console.error(`Could not open a scenario: ${messageOf(error)}`);
          disconnect(socket, closeReasonFor(error));
        })
        .finally(() => socket.resume());
    });
  }

  async close(): Promise<void> {
    this.upgrader.close();
    for (const socket of this.upgrader.clients) disconnect(socket, CLOSE_REASONS.stopping);
    await this.live.close();
    for (const socket of this.upgrader.clients) socket.terminate();
  }

  private async admit(request: IncomingMessage, socket: SyncSocket): Promise<void> {
    const [scenarioId, query] = (request.url ?? '').slice(SYNC_PATH.length).split('?');
    socket.takesParts = new URLSearchParams(query).has(PARTS_PARAMETER);
    const person = personOf(request.headers.cookie);
    // The room checks access again. Checking here keeps a stranger from having it loaded.
    const allowed =
      isFromOwnPage((name) => request.headers[name]?.toString()) &&
      (await this.members.membership(person, scenarioId));
    // Refused after the upgrade, since the provider would retry an HTTP refusal for ever.
    if (!allowed) return disconnect(socket, CLOSE_REASONS.needsLink);
    if (socket.readyState !== socket.OPEN) return;

    const { room, leave } = this.live.enter(scenarioId);
    const silence = setTimeout(() => socket.terminate(), SILENT_TIMEOUTS * this.timeoutMs);
    request.socket.on('data', () => silence.refresh());
    socket.on('close', () => {
      clearTimeout(silence);
      leave();
    });
    await (await room).admit(socket, person);
  }
}
