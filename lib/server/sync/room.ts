import { isDeepStrictEqual } from 'node:util';
import * as sync from 'y-protocols/sync';
import * as Y from 'yjs';
import { encodeMessage, noticeMessage } from '../../collab/messages';
import { MESSAGE, TOPICS, type Topic } from '../../collab/protocol';
import { InputError, messageOf } from '../../input-error';
import { readScenarioName, readTerrainId } from '../../scenario/document/read-scenario';
import { setTerrain } from '../../scenario/edits/scenario-edits';
import type { Person } from '../access/person';
import type { DocumentStore, UpdateRow } from '../storage/documents';
import { Inbox } from './inbox';
import { CloseReason, CLOSE_REASONS, LIMITS } from './limits';
import { disconnect, Peer, type Identify, type Identity, type SyncSocket } from './peer';
import { Presence } from './presence';
import type { BusMessage, RedisBus } from './redis-bus';
import { StoredDocument } from './stored-document';
import { isEarly } from './updates';
import { Writer } from './writer';

export interface RoomContext {
  documents: DocumentStore;
  identify: Identify;
  /** Null where this is the only instance. */
  bus: RedisBus | null;
  /** How long a provider waits for a message, and keeps a state that is not renewed. */
  timeoutMs: number;
  onEdit(scenarioId: string, personId: string): void;
}

/** The people in one scenario on this instance. An update is stored first, and only then passed on and acknowledged. */
export class Room {
  private readonly peers = new Set<Peer>();
  private readonly stored: StoredDocument;
  private readonly writer: Writer;
  private readonly presence: Presence;
  private readonly inbox: Inbox;
  private unsubscribe?: () => void;
  /** Checks run one after another, so that an old answer never replaces a newer one. */
  private accessCheck = Promise.resolve();
  private unsettledNotices = 0;
  private isClosed = false;

  static async open(scenarioId: string, context: RoomContext): Promise<Room> {
    const room = new Room(scenarioId, context);
    try {
      // Listening comes before reading, so that no edit falls between the two.
      room.unsubscribe = await context.bus?.subscribe(scenarioId, (message) => room.hear(message));
      await room.stored.catchUp();
      await room.mendTerrain();
    } catch (error) {
      await room.close();
      throw error;
    }
    room.publish({ kind: 'hello' });
    return room;
  }

  private constructor(
    private readonly scenarioId: string,
    private readonly context: RoomContext,
  ) {
    this.stored = new StoredDocument(scenarioId, context.documents);
    this.writer = new Writer(this.stored, (row) => this.publish({ kind: 'stored', ...row }));
    this.presence = new Presence(
      {
        broadcast: (message) => this.broadcast(message),
        publish: (states) => this.publish({ kind: 'presence', states }),
      },
      context.timeoutMs,
    );
    this.inbox = new Inbox(this.doc, this.writer, this.presence, (personId) =>
      context.onEdit(scenarioId, personId),
    );
    // The sender gets it too, since the server may have mended it.
    this.doc.on('update', (update: Uint8Array) => {
      this.broadcast(encodeMessage(MESSAGE.sync, (encoder) => sync.writeUpdate(encoder, update)));
    });
  }

  get doc(): Y.Doc {
    return this.stored.doc;
  }

  /** Takes in what other instances have stored. */
  async catchUp(): Promise<void> {
    if (!this.context.bus || this.isClosed) return;
    const name = this.name;
    await this.stored.catchUp();
    this.correctListedName(name);
  }

  async admit(socket: SyncSocket, person: Person): Promise<void> {
    const lastCheck = this.accessCheck;
    const identity = await this.context.identify(person, this.scenarioId);
    // A revocation during the lookup did not find this connection in the room.
    if (lastCheck !== this.accessCheck) return this.admit(socket, person);
    if (!identity) return disconnect(socket, CLOSE_REASONS.needsLink);
    if (this.isClosed) return disconnect(socket, CLOSE_REASONS.stopping);
    if (this.peers.size >= LIMITS.connectionsPerScenario) return disconnect(socket, CLOSE_REASONS.full);
    const peer = new Peer(socket, person, identity);
    if (!peer.isOpen) return;
    this.peers.add(peer);
    peer.keepAlive(this.context.timeoutMs / 2);
    socket.on('message', (message: Buffer) => this.inbox.receive(peer, new Uint8Array(message)));
    socket.on('close', () => this.remove(peer));
    this.inbox.askForEdits(peer);
    peer.send(this.presence.everyone());
  }

  async edit(change: (doc: Y.Doc) => void): Promise<void> {
    try {
      await new Promise<void>((stored, failed) =>
        this.writer.write((draft) => draft.edit(change), { stored, failed }),
      );
    } catch (error) {
      throw error instanceof CloseReason ? new InputError(error.message) : error;
    }
  }

  notify(topic: Topic): void {
    if (topic !== 'access') return this.broadcast(noticeMessage(topic));
    // Nothing more is read from a connection until it is known to be still welcome.
    const peers = [...this.peers];
    for (const { socket } of peers) socket.pause();
    this.unsettledNotices++;
    void this.checkAccess().then(() => {
      this.broadcast(noticeMessage(topic));
      this.unsettledNotices--;
      for (const peer of peers)
        if (this.unsettledNotices === 0 || !this.peers.has(peer)) peer.socket.resume();
    });
  }

  /** Makes up for messages of other instances that never came, without troubling the browsers. */
  poll(): void {
    this.catchUpSoon();
    void this.checkAccess();
  }

  /** Resolves once everything that arrived is stored. */
  async close(): Promise<void> {
    this.isClosed = true;
    this.unsubscribe?.();
    for (const peer of this.peers) this.expel(peer, CLOSE_REASONS.stopping);
    this.presence.close();
    await this.writer.whenIdle();
    await this.stored.close();
  }

  private get name(): string {
    return readScenarioName(this.doc);
  }

  /** An earlier Trasa stored any id. A scenario that has had several terrains has versions to go back to. */
  private async mendTerrain(): Promise<void> {
    const named = readTerrainId(this.doc);
    const [only, ...others] = await this.stored.terrainIds();
    if (!named || !only || only === named || others.length > 0) return;
    await this.edit((doc) => setTerrain(doc, only));
  }

  private hear(message: BusMessage): void {
    switch (message.kind) {
      case 'stored':
        return this.takeRemote(message);
      case 'presence':
        return this.presence.receiveRemote(message.states);
      case 'notice':
        return this.notify(message.topic);
      case 'hello':
        return this.presence.publishAll();
      case 'missed':
        this.catchUpSoon();
        for (const topic of TOPICS) this.notify(topic);
        this.presence.publishAll();
        return this.publish({ kind: 'hello' });
    }
  }

  private takeRemote(row: UpdateRow): void {
    if (isEarly(Y.decodeUpdate(row.bytes), this.doc)) return this.catchUpSoon();
    const name = this.name;
    this.stored.take([row]);
    this.correctListedName(name);
  }

  private catchUpSoon(): void {
    this.catchUp().catch((error: unknown) => this.log('catch up with', error));
  }

  /** This instance may have stored an edit, and with it the old name, before it heard of the new one. */
  private correctListedName(oldName: string): void {
    if (this.name === oldName) return;
    this.writer
      .whenIdle()
      .then(() => this.stored.noteName(this.name))
      .catch((error: unknown) => this.log('list the name of', error));
  }

  private checkAccess(): Promise<void> {
    return (this.accessCheck = this.accessCheck.then(async () => {
      await Promise.all([...this.peers].map((peer) => this.checkPeer(peer)));
    }));
  }

  private async checkPeer(peer: Peer): Promise<void> {
    let identity: Identity | null;
    try {
      identity = await this.context.identify(peer.person, this.scenarioId);
    } catch {
      // It may have been revoked. It is checked again when it reconnects.
      return this.expel(peer, CLOSE_REASONS.noDatabase);
    }
    if (!identity) return this.expel(peer, CLOSE_REASONS.revoked);
    if (isDeepStrictEqual(identity, peer.identity)) return;
    peer.identity = identity;
    this.presence.renew(peer);
    if (peer.mayEdit && peer.hasDroppedEdits) this.inbox.askForEdits(peer);
  }

  /** Does not wait for the other end to agree. */
  private expel(peer: Peer, reason: CloseReason): void {
    peer.disconnect(reason);
    this.remove(peer);
  }

  private remove(peer: Peer): void {
    if (this.peers.delete(peer)) this.presence.forget(peer);
  }

  private broadcast(message: Uint8Array): void {
    for (const peer of this.peers) peer.send(message);
  }

  private publish(message: BusMessage): void {
    this.context.bus?.publish(this.scenarioId, message);
  }

  private log(task: string, error: unknown): void {
    if (!this.isClosed) console.error(`Could not ${task} scenario ${this.scenarioId}: ${messageOf(error)}`);
  }
}
