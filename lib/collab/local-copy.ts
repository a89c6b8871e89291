import { clearDocument, IndexeddbPersistence, storeState } from 'y-indexeddb';
import type * as Y from 'yjs';

/** A browser whose storage hangs must not keep the scenario from opening. */
const LOAD_MS = 5000;

/**
 * A scenario's document in IndexedDB, so that edits which the server lacks outlive the tab.
 * Made once the server's state has arrived, it changes the document by just those edits.
 */
export class LocalCopy {
  /** Resolves once the copy is merged into the document, or has proved to be of no use. */
  readonly loaded: Promise<void>;
  /** False where the browser has no storage to give, or has taken it away. */
  isKept = false;
  private readonly name: string;
  private readonly persistence: IndexeddbPersistence;

  constructor(scenarioId: string, doc: Y.Doc) {
    this.name = `trasa-1-${scenarioId}`;
    this.persistence = new IndexeddbPersistence(this.name, doc);
    this.loaded = new Promise((resolve) => {
      setTimeout(resolve, LOAD_MS);
      this.load().then(resolve, () => resolve());
    });
  }

  async discard(): Promise<void> {
    this.close();
    await clearDocument(this.name);
  }

  close(): void {
    this.isKept = false;
    this.persistence.destroy().catch(() => undefined);
  }

  private async load(): Promise<void> {
    const database = await this.persistence._db;
    // A write to a closed database would throw in the middle of an edit.
    for (const event of ['close', 'versionchange']) database.addEventListener(event, () => this.close());
    await this.persistence.whenSynced;
    this.isKept = true;
    // Each opening adds the whole document to the store, and this folds it back to one.
    storeState(this.persistence).catch(() => this.close());
  }
}
