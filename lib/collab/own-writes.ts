import type * as Y from 'yjs';
import { keyOf, mapAtPath, recordPath, treeOf, type Path, type Tree } from '../scenario/document/paths';
import { PRESET_KEYS, presetPartAt } from '../scenario/document/flat-settings';
import type { Change } from '../scenario/document/transaction-writes';
import { isSameValue } from '../scenario/keep-unchanged';
import { DESIGN_GROUPS, type PresetPart } from '../scenario/records/design-settings';

/** The last value that this tab wrote to a path. `before` is the one that the server had. Plain data. */
export interface OwnWrite extends Change {
  client: number;
  /** The whole record, as this tab last left it. */
  record?: Tree;
  /** It belongs to a preset's standard or prices, whose values stand or fall together. */
  isOfPreset: boolean;
  isSaved: boolean;
  /** A teammate who may not have seen it has written there, or has deleted what holds it. */
  isContested: boolean;
  isLost: boolean;
}

export const JUST_WRITTEN = { isSaved: false, isContested: false, isLost: false } satisfies Partial<OwnWrite>;

/**
 * What this tab has written, for as long as nobody has knowingly written over it. It is kept by record, so that a
 * transaction costs only the writes in the records that it touched.
 */
export class OwnWrites {
  private readonly byRecord = new Map<string, Map<string, OwnWrite>>();
  private readonly touchedRecords = new Set<string>();
  /** Among them are all that have a write which is unsaved or lost. */
  private readonly pendingRecords = new Set<string>();

  constructor(
    private readonly doc: Y.Doc,
    earlier: readonly OwnWrite[],
  ) {
    for (const write of earlier) this.put(write);
  }

  /** Those that are unsaved or lost. */
  get pending(): OwnWrite[] {
    return [...this.pendingRecords].flatMap((record) => {
      const writes = this.writesIn(record).filter(({ isSaved, isLost }) => !isSaved || isLost);
      if (writes.length === 0) this.pendingRecords.delete(record);
      return writes;
    });
  }

  /** Those in the records that were touched since `markSettled`. */
  get touched(): OwnWrite[] {
    return [...this.touchedRecords].flatMap((record) => this.writesIn(record));
  }

  /** The touched ones, grouped by what stands or falls together: one write, or those of one preset. */
  get choices(): OwnWrite[][] {
    return groupBy(this.touched, choiceKeyOf);
  }

  at(path: Path): OwnWrite | undefined {
    return this.byRecord.get(recordKeyOf(path))?.get(keyOf(path));
  }

  /** Notes that something changed in the record that the path leads into. */
  touch(path: Path): void {
    if (this.byRecord.has(recordKeyOf(path))) this.touchedRecords.add(recordKeyOf(path));
  }

  markSettled(): void {
    for (const record of this.touchedRecords) this.pendingRecords.add(record);
    this.touchedRecords.clear();
  }

  /** Takes in one edit. */
  note(changes: readonly Change[]): void {
    for (const ofRecord of groupBy(changes, ({ path }) => recordKeyOf(path))) {
      const [{ path, before }] = ofRecord;
      const record = recordPath(path);
      const isWhole = path.length === record.length;
      // Nobody can delete a new record without having seen it, so it is in no danger.
      if (isWhole && before === undefined && !this.at(path)) continue;
      const parts = isWhole ? [] : ofRecord.map((change) => presetPartAt(change.path));
      const presets = DESIGN_GROUPS.filter(
        (part) => parts.filter((each) => each === part).length === PRESET_KEYS[part].length,
      );
      for (const change of ofRecord) this.noteOne(change, presets);
      const fields = mapAtPath(this.doc, record);
      if (!fields) continue;
      const tree = treeOf(fields);
      for (const write of this.writesIn(keyOf(record))) if (!write.isLost) write.record = tree;
    }
  }

  forget(writes: readonly OwnWrite[]): void {
    for (const { path } of writes) {
      const ofRecord = this.byRecord.get(recordKeyOf(path));
      ofRecord?.delete(keyOf(path));
      if (ofRecord?.size === 0) this.byRecord.delete(recordKeyOf(path));
      this.touch(path);
    }
  }

  private writesIn(record: string): OwnWrite[] {
    return [...(this.byRecord.get(record)?.values() ?? [])];
  }

  private put(write: OwnWrite): void {
    const record = recordKeyOf(write.path);
    const writes = this.byRecord.get(record) ?? new Map<string, OwnWrite>();
    this.byRecord.set(record, writes.set(keyOf(write.path), write));
    this.touchedRecords.add(record);
    this.pendingRecords.add(record);
  }

  /** `presets` are the parts that the edit wrote whole. */
  private noteOne({ path, before, value }: Change, presets: readonly PresetPart[]): void {
    // `putMap` works a record's place out afresh.
    if (path.length > 2 && path[path.length - 1] === 'order') return;
    const last = this.at(path);
    const unsaved = last && !last.isSaved && !last.isLost ? last : undefined;
    const part = presetPartAt(path);
    this.put({
      path,
      before: unsaved ? unsaved.before : before,
      value,
      client: this.doc.clientID,
      isOfPreset: part !== undefined && (presets.includes(part) || unsaved?.isOfPreset === true),
      ...JUST_WRITTEN,
    });
  }
}

/** False for an edit that was undone. */
export function changesAnything(choice: readonly OwnWrite[]): boolean {
  return choice.some(({ before, value }) => !isSameValue(before, value));
}

export function isContested(choice: readonly OwnWrite[]): boolean {
  return choice.some((write) => write.isContested);
}

function choiceKeyOf({ path, isOfPreset, isSaved }: OwnWrite): string {
  return isOfPreset ? `${isSaved} ${presetPartAt(path)} ${recordKeyOf(path)}` : keyOf(path);
}

export function recordKeyOf(path: Path): string {
  return keyOf(recordPath(path));
}

/** `Map.groupBy` needs Node 21. */
export function groupBy<Item>(items: Iterable<Item>, keyFor: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyFor(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}
