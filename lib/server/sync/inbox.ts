import * as decoding from 'lib0/decoding';
import * as sync from 'y-protocols/sync';
import * as Y from 'yjs';
import { correctionMessage, encodeMessage, savedMessage } from '../../collab/messages';
import { MESSAGE } from '../../collab/protocol';
import { messageOf } from '../../input-error';
import { CloseReason, closeReasonFor, CLOSE_REASONS, MEGABYTE } from './limits';
import type { Peer } from './peer';
import type { Presence } from './presence';
import { decodeChecked, isEarly } from './updates';
import type { Receipt, Writer } from './writer';

const MOST_EARLY_BYTES = MEGABYTE / 4;

/** Reads what a room's connections send, and holds each message to its sender's role and limits. */
export class Inbox {
  constructor(
    private readonly doc: Y.Doc,
    private readonly writer: Writer,
    private readonly presence: Presence,
    private readonly onEdit: (personId: string) => void,
  ) {}

  receive(from: Peer, message: Uint8Array): void {
    if (!from.isOpen) return;
    try {
      if (!from.messages.spend()) throw CLOSE_REASONS.tooFast;
      this.dispatch(from, decoding.createDecoder(message));
      this.answerTicket(from);
    } catch (error) {
      from.disconnect(error instanceof CloseReason ? error : CLOSE_REASONS.malformed);
    }
  }

  /** Sends sync step 1, which a provider answers with everything that the server lacks. */
  askForEdits(peer: Peer): void {
    peer.send(encodeMessage(MESSAGE.sync, (encoder) => sync.writeSyncStep1(encoder, this.doc)));
  }

  private dispatch(from: Peer, decoder: decoding.Decoder): void {
    switch (decoding.readVarUint(decoder)) {
      case MESSAGE.sync:
        return this.receiveSync(from, decoder);
      case MESSAGE.awareness:
        return this.presence.receive(from, decoding.readVarUint8Array(decoder));
      case MESSAGE.queryAwareness:
        return from.send(this.presence.everyone());
      case MESSAGE.saved:
        from.ticket = decoding.readVarUint(decoder);
    }
  }

  private receiveSync(from: Peer, decoder: decoding.Decoder): void {
    const step = decoding.readVarUint(decoder);
    const body = decoding.readVarUint8Array(decoder);
    if (!from.updateBytes.spend(body.length)) throw CLOSE_REASONS.tooFast;
    if (step === sync.messageYjsUpdate) return this.receiveUpdate(from, body);
    if (!from.syncSteps.spend()) throw CLOSE_REASONS.tooFast;
    if (step === sync.messageYjsSyncStep2) return this.receiveEverything(from, body);
    if (step !== sync.messageYjsSyncStep1) throw CLOSE_REASONS.malformed;
    from.send(encodeMessage(MESSAGE.sync, (encoder) => sync.writeSyncStep2(encoder, this.doc, body)));
  }

  private receiveUpdate(from: Peer, update: Uint8Array): void {
    let decoded = decodeChecked(update);
    if (!from.mayEdit) {
      from.hasDroppedEdits = true;
      return;
    }
    if (from.earlyUpdate) {
      update = Y.mergeUpdates([from.earlyUpdate, update]);
      decoded = Y.decodeUpdate(update);
    }
    if (!isEarly(decoded, this.writer.latest)) return this.accept(from, update);
    // An edit made while reconnecting overtakes those made offline.
    if (update.length > MOST_EARLY_BYTES) throw CLOSE_REASONS.outOfOrder;
    if (!from.earlyUpdate) this.askForEdits(from);
    from.earlyUpdate = update;
  }

  /** Step 2 holds all that its sender has and the server lacks, so it makes up for updates that were not taken. */
  private receiveEverything(from: Peer, update: Uint8Array): void {
    decodeChecked(update);
    // Every connection begins with one, and it seldom holds anything new.
    const isNews = !Y.snapshotContainsUpdate(Y.snapshot(this.doc), update);
    if (!from.mayEdit) {
      from.hasDroppedEdits ||= isNews;
      return;
    }
    from.hasDroppedEdits = false;
    const early = from.earlyUpdate;
    if (isNews) this.accept(from, update);
    if (!early) return;
    if (isEarly(Y.decodeUpdate(early), this.writer.latest)) from.earlyUpdate = early;
    else this.accept(from, early);
  }

  private accept(from: Peer, update: Uint8Array): void {
    from.earlyUpdate = null;
    let isEdit = false;
    this.writer.write(
      (draft) => {
        const news = draft.accept(update);
        isEdit = news.length > 0;
        return news;
      },
      receiptFor(from, () => isEdit && this.onEdit(from.person.id)),
    );
  }

  /** The answer promises that all before it is stored, so it waits while anything was held back or dropped. */
  private answerTicket(peer: Peer): void {
    const { ticket } = peer;
    if (ticket === null || peer.earlyUpdate || peer.hasDroppedEdits) return;
    peer.ticket = null;
    this.writer.afterWrites(receiptFor(peer, () => peer.send(savedMessage(ticket))));
  }
}

function receiptFor(peer: Peer, stored: () => void): Receipt {
  return {
    stored,
    corrected: (reason) => peer.send(correctionMessage(reason)),
    failed(error) {
      if (peer.isOpen) console.error(`Could not store an edit: ${messageOf(error)}`);
      // The browser still holds its edits, and offers them again when it reconnects.
      peer.disconnect(closeReasonFor(error));
    },
  };
}
