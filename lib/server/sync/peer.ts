import { WebSocket } from 'ws';
import { PART_BYTES, partsOf } from '../../collab/message-parts';
import { isAtLeast, MESSAGE, type Profile, type Role } from '../../collab/protocol';
import type { Person } from '../access/person';
import { TokenBucket } from '../token-bucket';
import { CLOSE_REASONS, LIMITS, type CloseReason } from './limits';

const MESSAGE_TOO_BIG = 1009;
const PONG_MS = 3000;
/** An awareness update of one byte, which holds no states. */
const HEARTBEAT = Uint8Array.of(MESSAGE.awareness, 1, 0);

/** What the server vouches for. It is stamped on each of a connection's awareness states. */
export interface Identity {
  person: Profile;
  role: Role;
}

/** Null where the person may not open the scenario. */
export type Identify = (person: Person, scenarioId: string) => Promise<Identity | null>;

export class SyncSocket extends WebSocket {
  /** Whether its other end has asked for large messages in parts. */
  takesParts = false;

  sendMessage(message: Uint8Array): void {
    if (!this.takesParts || message.length <= PART_BYTES) return this.send(message);
    for (const { head, bytes } of partsOf(message)) {
      // As two frames, so that a message to a crowd is not copied for each.
      this.send(head, { fin: false });
      this.send(bytes, { fin: true });
    }
  }

  /** ws refuses a large message with a bare 1009, after which a provider would send it again for ever. */
  override close(code?: number, reason?: string | Buffer): void {
    if (code === MESSAGE_TOO_BIG) disconnect(this, CLOSE_REASONS.largeMessage);
    else super.close(code, reason);
  }
}

export function disconnect(socket: WebSocket, { code, message }: CloseReason): void {
  socket.close(code, message);
}

/** One admitted connection. */
export class Peer {
  readonly messages = new TokenBucket(LIMITS.messages);
  readonly syncSteps = new TokenBucket(LIMITS.syncSteps);
  readonly updateBytes = new TokenBucket(LIMITS.updateBytes);
  /** The awareness states that it has ever spoken for. */
  readonly clients = new Set<number>();
  /** Updates that came before those that they build on, merged. */
  earlyUpdate: Uint8Array | null = null;
  /** It sent an edit that its role does not allow. */
  hasDroppedEdits = false;
  /** The last `saved` question that has not yet been queued for its answer. */
  ticket: number | null = null;
  private isProbed = false;
  private heartbeat?: NodeJS.Timeout;

  constructor(
    readonly socket: SyncSocket,
    readonly person: Person,
    public identity: Identity,
  ) {}

  get isOpen(): boolean {
    return this.socket.readyState === WebSocket.OPEN;
  }

  get mayEdit(): boolean {
    return isAtLeast(this.identity.role, 'editor');
  }

  send(message: Uint8Array): void {
    if (!this.isOpen) return;
    // A close frame would only wait behind the rest.
    if (this.socket.bufferedAmount > LIMITS.backlogBytes) this.socket.terminate();
    else this.socket.sendMessage(message);
    this.heartbeat?.refresh();
  }

  /** A provider that hears nothing hangs up, even in the midst of sending a large edit. */
  keepAlive(everyMs: number): void {
    this.heartbeat = setTimeout(() => this.send(HEARTBEAT), everyMs).unref();
    this.socket.once('close', () => clearTimeout(this.heartbeat));
  }

  disconnect(reason: CloseReason): void {
    disconnect(this.socket, reason);
  }

  /** Ends the connection unless its other end is still there. */
  probe(): void {
    if (this.isProbed || !this.isOpen) return;
    this.isProbed = true;
    const timeout = setTimeout(() => this.socket.terminate(), PONG_MS).unref();
    this.socket.once('pong', () => {
      clearTimeout(timeout);
      this.isProbed = false;
    });
    this.socket.ping();
  }
}
