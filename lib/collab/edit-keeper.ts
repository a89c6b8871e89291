import type * as Y from 'yjs';
import { presetPartAt } from '../scenario/document/flat-settings';
import { NO_UNDO_STEP, rootsOf } from '../scenario/document/layout';
import { isNewMap } from '../scenario/document/maps';
import {
  holderOf,
  isTree,
  keyOf,
  missingOnWayTo,
  valueAt,
  writerOf,
  type Path,
} from '../scenario/document/paths';
import {
  arrivalsIn,
  changesIn,
  pathsChangedIn,
  type Arrival,
  type Write,
} from '../scenario/document/transaction-writes';
import { putMap, putValue } from '../scenario/edits/put-value';
import { isSameValue } from '../scenario/keep-unchanged';
import { namePart, nameRecord } from '../scenario/path-names';
import {
  JUST_WRITTEN,
  changesAnything,
  groupBy,
  isContested,
  OwnWrites,
  recordKeyOf,
  type OwnWrite,
} from './own-writes';

/** Edits of this browser that a teammate's have undone. */
export interface Loss {
  id: string;
  /** `deleted` where the record or waypoint that they were made in is gone. */
  kind: 'deleted' | 'replaced';
  /** In words, such as `the route “Main”`. */
  record: string;
  /** In words, what in the record was deleted or replaced. Empty for the whole. */
  parts: string[];
  /** The client whose value stands, where that is known. */
  by?: number;
}

/**
 * Mends what Yjs loses when edits cross. Undo and restore bring a deleted record back as a copy, which lacks
 * whatever was written to the old one meanwhile, and a value that was set and set back can beat a real change.
 * So the browser whose edits come late compares three values: the one it began with, its own and the merged one.
 * It writes again what nobody else changed, and lists the rest as losses.
 */
export class EditKeeper {
  losses: readonly Loss[] = [];
  private readonly own: OwnWrites;
  /** Teammates' writes into records that this tab had deleted. They wait for an undo. */
  private waiting: Write[] = [];
  private readonly listeners = new Set<() => void>();

  /** `server` is the origin of the server's updates, and `earlier` is what closed tabs had as `unsaved`. */
  constructor(
    private readonly doc: Y.Doc,
    private readonly server: unknown,
    earlier: readonly OwnWrite[] = [],
  ) {
    // A root that nobody has asked for is not a map yet.
    rootsOf(doc);
    this.own = new OwnWrites(doc, earlier);
    // Another tab may have merged the server's edits into the local copy.
    for (const write of earlier) write.isContested ||= !this.stands(write);
    doc.on('afterTransaction', (transaction) => this.follow(transaction));
    this.settle();
  }

  /** What must outlive the tab. */
  get unsaved(): OwnWrite[] {
    return this.own.pending.filter(({ isSaved }) => !isSaved);
  }

  /** `listener` is called whenever `losses` or `unsaved` may have changed. */
  onChange(listener: () => void): void {
    this.listeners.add(listener);
  }

  /** Call it when the server has acknowledged every edit. */
  noteSaved(): void {
    const saved = this.unsaved.filter(({ isLost }) => !isLost);
    if (saved.length === 0) return;
    for (const write of saved) {
      write.isSaved = true;
      this.own.touch(write.path);
    }
    this.own.forget(
      saved.filter(
        ({ path, value, isOfPreset }) => !holderOf(this.doc, path) || (value === undefined && !isOfPreset),
      ),
    );
    this.report();
  }

  /** Brings back what was deleted, as this browser last left it, or writes its values again. One undo step. */
  recover({ id, kind }: Loss): void {
    const writes = this.writesOf(id);
    for (const { path } of writes) this.own.touch(path);
    this.doc.transact(() => {
      if (kind === 'replaced') return this.writeAgain(writes);
      for (const write of writes) {
        const missing = missingOnWayTo(this.doc, write.path);
        if (missing && write.record) putMap(this.doc, missing, write.record);
        Object.assign(write, JUST_WRITTEN);
      }
    });
  }

  dismiss({ id }: Loss): void {
    this.own.forget(this.writesOf(id));
    this.report();
  }

  private follow(transaction: Y.Transaction): void {
    for (const path of pathsChangedIn(transaction)) this.own.touch(path);
    if (transaction.origin === this) return;
    if (transaction.local) this.own.note(changesIn(transaction).filter(({ path }) => !isRoadToMend(path)));
    else if (transaction.origin === this.server) this.takeIn(transaction);
    if (transaction.local) this.placeWaiting();
    // An edit of this tab's can end a loss, but cannot make one.
    if (transaction.local && this.losses.length === 0) this.report();
    else this.settle();
  }

  private takeIn(transaction: Y.Transaction): void {
    const arrivals = arrivalsIn(transaction);
    for (const { path, isConcurrent } of arrivals) {
      this.own.touch(path);
      const write = this.own.at(path);
      // A removal leaves no trace in what is written after it.
      if (write && (isConcurrent || (write.value === undefined && !write.isOfPreset)))
        write.isContested = true;
    }
    for (const write of this.own.touched) {
      const holder = holderOf(this.doc, write.path);
      if (!holder || isNewMap(transaction, holder)) write.isContested = true;
    }
    // A record that a teammate has made again is as they want it.
    this.waiting = this.waiting.filter(({ path }) => !holderOf(this.doc, path));
    this.rescue(arrivals.filter(({ isOvertaken }) => isOvertaken));
  }

  /** Only edits that the server lacks can overtake what it sends, so those are this browser's. */
  private rescue(overtaken: readonly Arrival[]): void {
    if (overtaken.length === 0) return;
    const changed = this.own.choices.filter((choice) => !choice[0].isSaved && changesAnything(choice)).flat();
    const mine = new Set(changed.map(({ path }) => keyOf(path)));
    const free = overtaken.filter(({ path }) => !holderOf(this.doc, path) || !mine.has(keyOf(path)));
    this.waiting = [...this.waiting, ...free].sort((a, b) => a.path.length - b.path.length);
    this.placeWaiting();
  }

  private placeWaiting(): void {
    if (!this.waiting.some(({ path }) => holderOf(this.doc, path))) return;
    // Its origin keeps it out of the undo history: these are not this person's edits.
    this.doc.transact(() => {
      this.waiting = this.waiting.filter((write) => {
        if (!holderOf(this.doc, write.path)) return true;
        // An equal value is written too, or undo would take it for this tab's.
        if (!this.stands(write) || !isTree(write.value)) putValue(this.doc, write.path, write.value);
        const own = this.own.at(write.path);
        if (own) this.own.forget([own]);
        return false;
      });
    }, this);
  }

  private settle(): void {
    const due = this.own.choices.filter((choice) => this.isDueAgain(choice));
    // To undo the mending of a preset would split it again.
    const origin = due.some((choice) => this.isSplitPreset(choice)) ? NO_UNDO_STEP : null;
    if (due.length > 0) this.doc.transact(() => this.writeAgain(due.flat()), origin);
    for (const choice of this.own.choices) {
      const fallen = choice.filter((write) => this.hasFallen(write));
      const isGone = !holderOf(this.doc, choice[0].path);
      const isLost =
        fallen.length > 0 && isContested(choice) && changesAnything(choice) && !(isGone && choice[0].isSaved);
      for (const write of choice) write.isLost = isLost;
      // What is left of a saved preset is no choice to offer again.
      if (!isLost && fallen.length > 0) this.own.forget(choice[0].isSaved ? choice : fallen);
    }
    this.own.markSettled();
    this.report();
  }

  private isDueAgain(choice: readonly OwnWrite[]): boolean {
    if (choice[0].isSaved || !holderOf(this.doc, choice[0].path) || !isContested(choice)) return false;
    const fallen = choice.filter((write) => !this.stands(write));
    if (fallen.length === 0 || !changesAnything(choice)) return false;
    const isUntouched = ({ path, before }: OwnWrite): boolean => {
      const value = valueAt(this.doc, path);
      return value === undefined || isSameValue(value, before);
    };
    return fallen.every(isUntouched) || (!choice[0].isLost && this.isSplitPreset(choice));
  }

  /** Of a choice that has fallen. A preset of which only a part stands is a standard that nobody chose. */
  private isSplitPreset(choice: readonly OwnWrite[]): boolean {
    return choice[0].isOfPreset && choice.some(({ path, client }) => writerOf(this.doc, path) === client);
  }

  private writeAgain(writes: readonly OwnWrite[]): void {
    for (const write of writes.toSorted((a, b) => a.path.length - b.path.length)) {
      const { path, value, record, isOfPreset } = write;
      Object.assign(write, JUST_WRITTEN, { before: valueAt(this.doc, path) });
      if (this.stands(write) && !isOfPreset) continue;
      if (isTree(value) && record) putMap(this.doc, path, record);
      else putValue(this.doc, path, value);
    }
  }

  private stands({ path, value }: Write): boolean {
    return holderOf(this.doc, path) !== undefined && isSameValue(valueAt(this.doc, path), value);
  }

  /** What this tab deleted itself takes the values in it along. */
  private hasFallen(write: OwnWrite): boolean {
    const missing = missingOnWayTo(this.doc, write.path);
    if (!missing) return !this.stands(write);
    const last = this.own.at(missing);
    return !last || last.value !== undefined;
  }

  private writesOf(lossId: string): OwnWrite[] {
    return this.own.pending.filter((write) => write.isLost && this.lossIdOf(write) === lossId);
  }

  private lossIdOf({ path }: OwnWrite): string {
    return `${holderOf(this.doc, path) ? 'replaced' : 'deleted'} ${recordKeyOf(path)}`;
  }

  private report(): void {
    const lost = this.own.pending.filter(({ isLost }) => isLost);
    const losses = groupBy(lost, (write) => this.lossIdOf(write)).map((writes) => this.lossOf(writes));
    if (!isSameValue(losses, this.losses)) this.losses = losses;
    for (const listener of this.listeners) listener();
  }

  private lossOf(writes: readonly OwnWrite[]): Loss {
    const fallen = writes.filter((write) => !this.stands(write));
    const [{ path, record }] = writes;
    const isDeleted = !holderOf(this.doc, path);
    const placeOf = (write: OwnWrite): Path => missingOnWayTo(this.doc, write.path) ?? write.path;
    const parts = fallen.flatMap(
      (write) => (write.isOfPreset && !isDeleted ? presetPartAt(write.path) : namePart(placeOf(write))) ?? [],
    );
    return {
      id: this.lossIdOf(writes[0]),
      kind: isDeleted ? 'deleted' : 'replaced',
      record: nameRecord(path, record),
      parts: [...new Set(parts)],
      by: isDeleted ? undefined : writerOf(this.doc, (fallen[0] ?? writes[0]).path),
    };
  }
}

/** Any edit of a route writes it, and so does its undo. Where a teammate's stands, nobody has lost anything. */
function isRoadToMend([list, , key]: Path): boolean {
  return list === 'routes' && key === 'earlier';
}
