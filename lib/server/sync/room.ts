import * as decoding from 'lib0/decoding';
import type { WebSocket } from 'ws';
import * as sync from 'y-protocols/sync';
import * as Y from 'yjs';
import { encodeMessage, savedMessage } from '../../collab/messages';
import { CLOSE, MESSAGE } from '../../collab/protocol';
import { headOf } from '../../scenario/document/layout';
import { readName } from '../../scenario/document/read-scenario';
import { tryToApply, type DocumentStore } from '../storage/documents';
import { Presence } from './presence';

type Arrival = { from: WebSocket } & ({ update: Uint8Array } | { ticket: number });

/** The people in one scenario. An update is stored first, and only then applied, passed on and acknowledged. */
export class Room {
  private readonly sockets = new Set<WebSocket>();
  private readonly personIds = new WeakMap<WebSocket, string>();
  private readonly presence: Presence;
  private arrivals: Arrival[] = [];
  private writing: Promise<void> | null = null;

  constructor(
    private readonly scenarioId: string,
    readonly doc: Y.Doc,
    private readonly documents: DocumentStore,
    private readonly onEdit: (personId: string) => void,
  ) {
    this.presence = new Presence(doc, (message) => this.broadcast(message));
    // The sender gets it too: an update can release others that were waiting for it, and those are news.
    doc.on('update', (update: Uint8Array) => {
      this.broadcast(encodeMessage(MESSAGE.sync, (encoder) => sync.writeUpdate(encoder, update)));
    });
  }

  admit(socket: WebSocket, personId: string): void {
    this.personIds.set(socket, personId);
    this.sockets.add(socket);
    socket.on('message', (message: Buffer) => {
      try {
        if (socket.readyState === socket.OPEN)
          this.receive(socket, decoding.createDecoder(new Uint8Array(message)));
      } catch {
        socket.close(CLOSE.malformed, 'The server could not read a message.');
      }
    });
    socket.on('close', () => {
      this.sockets.delete(socket);
      this.presence.forget(socket);
    });
    socket.send(encodeMessage(MESSAGE.sync, (encoder) => sync.writeSyncStep1(encoder, this.doc)));
    socket.send(this.presence.everyone());
  }

  /** Resolves once everything that arrived is stored. */
  async close(): Promise<void> {
    for (const socket of this.sockets) socket.close(CLOSE.goingAway);
    await this.writing;
    this.doc.destroy();
  }

  private receive(from: WebSocket, decoder: decoding.Decoder): void {
    switch (decoding.readVarUint(decoder)) {
      case MESSAGE.sync:
        return this.receiveSync(from, decoder);
      case MESSAGE.awareness:
        return this.presence.apply(decoding.readVarUint8Array(decoder), from);
      case MESSAGE.queryAwareness:
        return from.send(this.presence.everyone());
      case MESSAGE.saved:
        return this.enqueue({ from, ticket: decoding.readVarUint(decoder) });
    }
  }

  private receiveSync(from: WebSocket, decoder: decoding.Decoder): void {
    const step = decoding.readVarUint(decoder);
    if (step === sync.messageYjsSyncStep1) {
      return from.send(
        encodeMessage(MESSAGE.sync, (encoder) => sync.readSyncStep1(decoder, encoder, this.doc)),
      );
    }
    const update = decoding.readVarUint8Array(decoder);
    // Throws on a malformed update, before it can reach the database.
    Y.decodeUpdate(update);
    // Every connection begins with a step 2, which seldom holds anything new.
    if (step === sync.messageYjsSyncStep2 && Y.snapshotContainsUpdate(Y.snapshot(this.doc), update)) return;
    this.enqueue({ from, update });
  }

  private enqueue(arrival: Arrival): void {
    this.arrivals.push(arrival);
    this.writing ??= this.writeArrivals();
  }

  /** What arrives during one write goes into the next, together. */
  private async writeArrivals(): Promise<void> {
    while (this.arrivals.length > 0) {
      const batch = this.arrivals;
      this.arrivals = [];
      await this.write(batch).catch((error: unknown) => {
        console.error(`Could not store an edit of scenario ${this.scenarioId}:`, error);
        // Each browser still holds its edits, and offers them again when it reconnects.
        for (const { from } of batch) from.close(CLOSE.notStored);
      });
    }
    this.writing = null;
  }

  private async write(batch: Arrival[]): Promise<void> {
    const updates = batch.flatMap((arrival) => ('update' in arrival ? [arrival.update] : []));
    if (updates.length > 0) await this.store(updates);
    for (const arrival of batch) if ('update' in arrival) this.onEdit(this.personIds.get(arrival.from) ?? '');
    for (const arrival of batch) if ('ticket' in arrival) arrival.from.send(savedMessage(arrival.ticket));
  }

  async store(updates: Uint8Array[]): Promise<void> {
    await this.documents.append(this.scenarioId, updates);
    for (const update of updates) tryToApply(this.doc, update);
    await this.documents.noteEdit(this.scenarioId, readName(headOf(this.doc)));
  }

  broadcast(message: Uint8Array): void {
    for (const socket of this.sockets) socket.send(message);
  }
}
