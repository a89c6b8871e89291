import * as Y from 'yjs';
import { headOf } from '../../scenario/document/layout';
import { assign } from '../../scenario/document/maps';
import { CLOSE_REASONS, LIMITS } from './limits';

/**
 * A copy of the stored document that runs ahead of the database. Yjs cannot take an update back, so each is
 * tried here first. After a method throws, the draft is spoilt and must be replaced.
 */
export class Draft {
  readonly doc = new Y.Doc();
  /** Never less than the encoded size. Measuring walks the whole document, so it waits until this is over the limit. */
  private mostBytes = 0;

  constructor(updates: Uint8Array[]) {
    for (const update of updates) this.follow(update);
  }

  /** Takes an update that is known to be good. */
  follow(update: Uint8Array): void {
    Y.applyUpdate(this.doc, update);
    this.mostBytes += update.length;
  }

  /** Applies a connection's update, and returns what was new in it. */
  accept(update: Uint8Array): Uint8Array[] {
    return this.record(() => {
      const head = headOf(this.doc);
      const version = head.get('version');
      Y.applyUpdate(this.doc, update);
      // What is left waiting could fail later, in the midst of somebody else's update.
      this.doc.store.pendingStructs = null;
      this.doc.store.pendingDs = null;
      // No page opens without it, so it is put back before anyone sees it gone.
      if (head.get('version') !== version) assign(head, { version });
    });
  }

  /** Makes an edit of the server's own, and returns its updates. */
  edit(change: (doc: Y.Doc) => void): Uint8Array[] {
    return this.record(() => this.doc.transact(() => change(this.doc)));
  }

  private record(work: () => void): Uint8Array[] {
    const updates: Uint8Array[] = [];
    const keep = (update: Uint8Array): void => void updates.push(update);
    this.doc.on('update', keep);
    try {
      work();
    } finally {
      this.doc.off('update', keep);
    }
    for (const update of updates) this.mostBytes += update.length;
    if (this.mostBytes > LIMITS.documentBytes && updates.some(addsContent)) {
      this.mostBytes = Y.encodeStateAsUpdate(this.doc).length;
      if (this.mostBytes > LIMITS.documentBytes) throw CLOSE_REASONS.largeDocument;
    }
    return updates;
  }
}

/** Deleting is always allowed, since it is the way back under the limit. */
function addsContent(update: Uint8Array): boolean {
  return Y.decodeUpdate(update).structs.length > 0;
}
