import * as Y from 'yjs';
import { messageOf } from '../../input-error';
import { applyRows, type DocumentStore, type UpdateRow } from '../storage/documents';
import { MEGABYTE } from './limits';

/** Past either of these, the rows are rewritten as one. The bytes are those beyond twice the largest row. */
const MOST_ROWS = 200;
const MOST_LOOSE_BYTES = MEGABYTE;

/** A document that holds only what the database holds, and knows which rows that is. */
export class StoredDocument {
  readonly doc = new Y.Doc();
  private readonly bytesOfRow = new Map<bigint, number>();
  /** Never compacted away, so that they can still be examined. */
  private readonly unreadableRows = new Set<bigint>();
  private compaction: Promise<void> | null = null;

  constructor(
    private readonly scenarioId: string,
    private readonly store: DocumentStore,
  ) {}

  /** Takes in the rows that it has not seen. */
  async catchUp(): Promise<void> {
    this.take(await this.store.rows(this.scenarioId, [...this.bytesOfRow.keys(), ...this.unreadableRows]));
  }

  take(rows: UpdateRow[]): void {
    for (const { id } of rows) this.unreadableRows.add(id);
    for (const { id, bytes } of applyRows(this.doc, rows)) {
      this.unreadableRows.delete(id);
      this.bytesOfRow.set(id, bytes.length);
    }
    if (this.isDueForCompaction()) this.compaction ??= this.compact().finally(() => (this.compaction = null));
  }

  async append(bytes: Uint8Array, name: string): Promise<UpdateRow> {
    const row = { id: await this.store.append(this.scenarioId, bytes, name), bytes };
    this.take([row]);
    return row;
  }

  terrainIds(): Promise<string[]> {
    return this.store.terrainIds(this.scenarioId);
  }

  noteName(name: string): Promise<void> {
    return this.store.noteName(this.scenarioId, name);
  }

  async close(): Promise<void> {
    await this.compaction;
    this.doc.destroy();
  }

  private isDueForCompaction(): boolean {
    if (this.bytesOfRow.size > MOST_ROWS) return true;
    const sizes = [...this.bytesOfRow.values()];
    return sizes.reduce((sum, size) => sum + size, 0) > 2 * Math.max(0, ...sizes) + MOST_LOOSE_BYTES;
  }

  private async compact(): Promise<void> {
    // Whoever waits for the last edit gets it first.
    await new Promise(setImmediate);
    try {
      const rowIds = [...this.bytesOfRow.keys()];
      const state = Y.encodeStateAsUpdate(this.doc);
      const id = await this.store.replace(this.scenarioId, rowIds, state);
      for (const rowId of rowIds) this.bytesOfRow.delete(rowId);
      this.bytesOfRow.set(id, state.length);
    } catch (error) {
      console.error(`Could not compact scenario ${this.scenarioId}: ${messageOf(error)}`);
    }
  }
}
