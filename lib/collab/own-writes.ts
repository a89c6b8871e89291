import type * as Y from 'yjs';
import { keyOf, mapAtPath, recordPath, treeOf, type Path, type Tree } from '../scenario/document/paths';
import { isPresetPath, PRESET_KEYS } from '../scenario/document/flat-settings';
import type { Change } from '../scenario/document/transaction-writes';
import { isSameValue } from '../scenario/keep-unchanged';

/** The last value that this tab wrote to a path. `before` is the one that the server had. Plain data. */
export interface OwnWrite extends Change {
  client: number;
  /** The whole record, as this tab last left it. */
  record?: Tree;
  /** It belongs to a preset, whose values stand or fall together. */
  isOfPreset: boolean;
  isSaved: boolean;
  /** A teammate who may not have seen it has written there, or has deleted what holds it. */
  isContested: boolean;
  isLost: boolean;
}

export const AFRESH = { isSaved: false, isContested: false, isLost: false } satisfies Partial<OwnWrite>;

/** What this tab has written, for as long as nobody has knowingly written over it. */
export class OwnWrites {
  private readonly byPath = new Map<string, OwnWrite>();

  constructor(
    private readonly doc: Y.Doc,
    earlier: readonly OwnWrite[],
  ) {
    for (const write of earlier) this.byPath.set(keyOf(write.path), write);
  }

  get all(): OwnWrite[] {
    return [...this.byPath.values()];
  }

  /** Each is one write, or those of one preset. */
  get choices(): OwnWrite[][] {
    return groupBy(this.byPath.values(), choiceKeyOf);
  }

  at(path: Path): OwnWrite | undefined {
    return this.byPath.get(keyOf(path));
  }

  /** Takes in one edit. */
  note(changes: readonly Change[]): void {
    const edited = new Map<string, Tree | undefined>();
    for (const ofRecord of groupBy(changes, ({ path }) => keyOf(recordPath(path)))) {
      const [{ path, before }] = ofRecord;
      const record = recordPath(path);
      const isWhole = path.length === record.length;
      // Nobody can delete a new record without having seen it, so it is in no danger.
      if (isWhole && before === undefined && !this.at(path)) continue;
      const isPreset =
        !isWhole && ofRecord.filter((change) => isPresetPath(change.path)).length === PRESET_KEYS.length;
      for (const change of ofRecord) this.noteOne(change, isPreset);
      const fields = mapAtPath(this.doc, record);
      edited.set(keyOf(record), fields && treeOf(fields));
    }
    for (const write of this.byPath.values()) {
      if (!write.isLost) write.record = edited.get(keyOf(recordPath(write.path))) ?? write.record;
    }
  }

  forget(writes: readonly OwnWrite[]): void {
    for (const { path } of writes) this.byPath.delete(keyOf(path));
  }

  private noteOne({ path, before, value }: Change, isPreset: boolean): void {
    // `putMap` works a record's place out afresh.
    if (path.length > 2 && path[path.length - 1] === 'order') return;
    const last = this.at(path);
    const unsaved = last && !last.isSaved && !last.isLost ? last : undefined;
    this.byPath.set(keyOf(path), {
      path,
      before: unsaved ? unsaved.before : before,
      value,
      client: this.doc.clientID,
      isOfPreset: isPresetPath(path) && (isPreset || unsaved?.isOfPreset === true),
      ...AFRESH,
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
  return isOfPreset ? `${isSaved} ${keyOf(recordPath(path))}` : keyOf(path);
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
