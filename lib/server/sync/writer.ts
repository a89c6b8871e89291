import * as Y from 'yjs';
import { readScenarioName, readTerrainId } from '../../scenario/document/read-scenario';
import { setTerrain } from '../../scenario/edits/scenario-edits';
import type { UpdateRow } from '../storage/documents';
import { Draft } from './draft';
import type { StoredDocument } from './stored-document';
import { mergeUpdates } from './updates';

/** Is told, in the order of arrival, whether everything up to its own write is stored. */
export interface Receipt {
  stored(): void;
  failed(error: unknown): void;
  /** A part of this write is put back. */
  corrected?(reason: string): void;
}

interface Write {
  updates: Uint8Array[];
  receipt: Receipt;
  /** Where the write changed it. */
  terrainId?: string;
}

const UNKNOWN_TERRAIN =
  'An edit named a terrain that the server does not have, so the terrain stays as it was. The rest is kept.';
const NO_RECEIPT: Receipt = { stored: () => undefined, failed: () => undefined };

/** Tries each edit on a draft, and stores those that pass. What arrives during one write goes into the next. */
export class Writer {
  private madeDraft: Draft | null = null;
  /** Those being written come first. */
  private readonly unstored: Write[] = [];
  /** Those that the scenario had at the last look. It never loses one. */
  private terrainIds: string[] = [];
  private writing: Promise<void> | null = null;

  constructor(
    private readonly stored: StoredDocument,
    private readonly onStored: (row: UpdateRow) => void,
  ) {
    // Edits of other instances reach the draft this way.
    stored.doc.on('update', (update: Uint8Array) => this.madeDraft?.follow(update));
  }

  /** The document with every edit that has been accepted. */
  get latest(): Y.Doc {
    return this.draft.doc;
  }

  /** Where `change` throws, nothing of it is kept. */
  write(change: (draft: Draft) => Uint8Array[], receipt: Receipt): void {
    try {
      const before = readTerrainId(this.latest);
      const updates = change(this.draft);
      const after = readTerrainId(this.latest);
      this.enqueue({ updates, receipt, terrainId: after === before ? undefined : after });
    } catch (error) {
      this.madeDraft = null;
      throw error;
    }
  }

  afterWrites(receipt: Receipt): void {
    if (this.unstored.length === 0) receipt.stored();
    else this.enqueue({ updates: [], receipt });
  }

  async whenIdle(): Promise<void> {
    await this.writing;
  }

  /** Made at the first edit, so that a room of readers holds one copy. */
  private get draft(): Draft {
    return (this.madeDraft ??= new Draft([
      Y.encodeStateAsUpdate(this.stored.doc),
      ...this.unstored.flatMap(({ updates }) => updates),
    ]));
  }

  private enqueue(write: Write): void {
    this.unstored.push(write);
    this.writing ??= this.writeAll();
  }

  private async writeAll(): Promise<void> {
    while (this.unstored.length > 0) {
      // The embedded database never yields, so this is when the sockets are read and a batch gathers.
      await new Promise(setImmediate);
      let count: number;
      try {
        while (this.namesUnknownTerrain) await this.settleTerrain();
        count = this.unstored.length;
        await this.store(this.unstored.flatMap(({ updates }) => updates));
      } catch (error) {
        // Later edits may build on the lost ones, so they fail too.
        this.madeDraft = null;
        for (const { receipt } of this.unstored.splice(0)) receipt.failed(error);
        break;
      }
      for (const { receipt } of this.unstored.splice(0, count)) receipt.stored();
    }
    this.writing = null;
  }

  private get namesUnknownTerrain(): boolean {
    const named = readTerrainId(this.latest);
    return named !== readTerrainId(this.stored.doc) && !this.terrainIds.includes(named);
  }

  /** No page opens on a terrain that the scenario lacks, so the last good one is put back in the same row. */
  private async settleTerrain(): Promise<void> {
    const named = readTerrainId(this.latest);
    this.terrainIds = await this.stored.terrainIds();
    // An edit that came meanwhile may name a terrain that is newer than the answer.
    if (named !== readTerrainId(this.latest) || !this.namesUnknownTerrain) return;
    for (const { terrainId, receipt } of this.unstored)
      if (terrainId === named) receipt.corrected?.(UNKNOWN_TERRAIN);
    const lastGood = this.unstored.findLast(({ terrainId = '' }) => this.terrainIds.includes(terrainId));
    const terrainId = lastGood?.terrainId ?? readTerrainId(this.stored.doc);
    this.write((draft) => draft.edit((doc) => setTerrain(doc, terrainId)), NO_RECEIPT);
  }

  private async store(updates: Uint8Array[]): Promise<void> {
    if (updates.length === 0) return;
    this.onStored(await this.stored.append(mergeUpdates(updates), readScenarioName(this.latest)));
  }
}
