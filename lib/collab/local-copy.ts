import { createStores, deleteDB, openDB, rtop } from 'lib0/indexeddb';
import * as Y from 'yjs';
import { localCopyName } from './offline/kept-scenarios';
import type { OwnWrite } from './own-writes';

/** A browser whose storage hangs must not keep the scenario from opening. */
const LOAD_MS = 5000;
/** Past this many, a tab's rows are rewritten as one. */
const MOST_ROWS = 500;

// As y-indexeddb lays them out, so that copies which it wrote still open.
const UPDATES = 'updates';
const NOTES = 'custom';

type Rows<Value> = { keys: IDBValidKey[]; values: Value[] };

/**
 * A scenario's document in IndexedDB, so that it opens offline and edits which the server lacks outlive the tab.
 * Tabs share it: each adds its own rows, and deletes only those that its document holds.
 */
export class LocalCopy {
  private database?: IDBDatabase;
  private doc?: Y.Doc;
  private updates: Rows<Uint8Array> = { keys: [], values: [] };
  /** One for each tab that had unsaved edits, the oldest first. */
  private notes: Rows<OwnWrite[]> = { keys: [], values: [] };
  private readonly noteKey = [Date.now(), Math.random()];

  /** Where the browser has no storage to give, the copy is empty and keeps nothing. */
  static async open(scenarioId: string, mayEdit: boolean): Promise<LocalCopy> {
    const name = localCopyName(scenarioId, mayEdit);
    const copy = new LocalCopy(name);
    const timeUp = new Promise<void>((resolve) => setTimeout(resolve, LOAD_MS));
    const loaded = copy.load().then(
      () => copy,
      () => undefined,
    );
    const inTime = await Promise.race([loaded, timeUp]);
    if (!inTime) void loaded.then(() => copy.close());
    return inTime ?? new LocalCopy(name);
  }

  private constructor(private readonly name: string) {}

  /** False where the browser has no storage to give, or has taken it away. */
  get isKept(): boolean {
    return this.database !== undefined;
  }

  /** What earlier tabs left unsaved. Undefined where they saved everything. */
  get unsaved(): OwnWrite[] | undefined {
    return this.notes.values.length > 0 ? this.notes.values.flat() : undefined;
  }

  mergeInto(doc: Y.Doc, origin: unknown): void {
    // A teammate's edit to a record that was deleted here can be placed only while its remains are there.
    doc.gc = this.unsaved === undefined;
    const merge = (): void => {
      for (const update of this.updates.values) {
        try {
          Y.applyUpdate(doc, update);
        } catch {
          // The server's document makes up for a damaged row, as far as anything can.
        }
      }
    };
    Y.transact(doc, merge, origin, false);
    doc.gc = true;
  }

  /** Stores every change to the document from here on. */
  follow(doc: Y.Doc): void {
    this.doc = doc;
    this.updates.values = [];
    doc.on('update', (update: Uint8Array) => {
      this.write(UPDATES, (store) => this.addRow(store, update));
      if (this.updates.keys.length > MOST_ROWS) this.fold();
    });
  }

  /** Replaces the rows that this tab has read or written by one. */
  fold(): void {
    const { doc } = this;
    if (!doc) return;
    this.write(UPDATES, (store) => {
      for (const key of this.updates.keys.splice(0)) store.delete(key);
      this.addRow(store, Y.encodeStateAsUpdate(doc));
    });
  }

  /** Takes the place of what was read as `unsaved`. */
  keepUnsaved(writes: OwnWrite[] | undefined): void {
    if (!writes && this.notes.keys.length === 0) return;
    this.write(NOTES, (store) => {
      for (const key of this.notes.keys) store.delete(key);
      if (writes) store.put(writes, this.noteKey);
      this.notes = { keys: writes ? [this.noteKey] : [], values: [] };
    });
  }

  async discard(): Promise<void> {
    this.close();
    await deleteDB(this.name);
  }

  close(): void {
    this.database?.close();
    this.database = undefined;
  }

  private async load(): Promise<void> {
    const database = await openDB(this.name, (empty) =>
      createStores(empty, [[UPDATES, { autoIncrement: true }], [NOTES]]),
    );
    this.database = database;
    // A full disk aborts a write, and every later row would build on the one that is missing.
    for (const event of ['close', 'versionchange', 'abort'])
      database.addEventListener(event, () => this.close());
    const transaction = database.transaction([UPDATES, NOTES]);
    [this.updates, this.notes] = await Promise.all([
      rowsOf<Uint8Array>(transaction.objectStore(UPDATES)),
      rowsOf<OwnWrite[]>(transaction.objectStore(NOTES)),
    ]);
  }

  private addRow(store: IDBObjectStore, update: Uint8Array): void {
    const request = store.add(update);
    request.onsuccess = () => this.updates.keys.push(request.result);
  }

  /** It never throws, since it runs in the middle of an edit. */
  private write(storeName: string, change: (store: IDBObjectStore) => void): void {
    try {
      if (this.database) change(this.database.transaction(storeName, 'readwrite').objectStore(storeName));
    } catch {
      this.close();
    }
  }
}

async function rowsOf<Value>(store: IDBObjectStore): Promise<Rows<Value>> {
  const [keys, values] = (await Promise.all([rtop(store.getAllKeys()), rtop(store.getAll())])) as [
    IDBValidKey[],
    Value[],
  ];
  return { keys, values };
}
