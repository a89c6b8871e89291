import * as Y from 'yjs';
import { FOLLOW_UP, RESTORING, rootsOf } from '../scenario/document/layout';
import { newItemsIn } from '../scenario/document/transaction-writes';

/** Undoes this browser's edits, one at a time, and never those that came from the server. */
export function undoManagerFor(doc: Y.Doc): Y.UndoManager {
  const history = new Y.UndoManager(rootsOf(doc), {
    captureTimeout: 0,
    trackedOrigins: new Set([null, FOLLOW_UP, RESTORING]),
  });
  history.on('stack-item-added', ({ origin }) => origin === FOLLOW_UP && joinLastSteps(history));
  doc.on('afterTransaction', (transaction) => {
    if (transaction.local || !(history.canUndo() || history.canRedo())) return;
    spareSharedRecords(history, transaction);
    passOverBeatenWrites(history, transaction);
  });
  return history;
}

function joinLastSteps({ undoStack }: Y.UndoManager): void {
  if (undoStack.length < 2) return;
  const [step, followUp] = undoStack.slice(-2);
  step.insertions = Y.mergeDeleteSets([step.insertions, followUp.insertions]);
  step.deletions = Y.mergeDeleteSets([step.deletions, followUp.deletions]);
  undoStack.pop();
}

/** To undo the making of a record would delete whatever a teammate has since done inside it. */
function spareSharedRecords(history: Y.UndoManager, { changedParentTypes }: Y.Transaction): void {
  const records = [...changedParentTypes.keys()].flatMap(({ _item }) => (_item ? [_item.id] : []));
  if (records.length === 0) return;
  history.undoStack = history.undoStack.filter(
    ({ insertions }) => !records.some((record) => Y.isDeleted(insertions, record)),
  );
}

/**
 * Yjs puts no value back across a teammate's write, even one that lost to this tab's, and would leave the key
 * empty: a waypoint with no position. So a write that lost counts as part of the step that beat it, or else of the
 * step before it.
 */
function passOverBeatenWrites(history: Y.UndoManager, transaction: Y.Transaction): void {
  const stepOf = ({ id }: Y.Item): Y.UndoManager['undoStack'][number] | undefined =>
    [...history.undoStack, ...history.redoStack].find(({ insertions }) => Y.isDeleted(insertions, id));
  const nearestOwn = (item: Y.Item, side: 'left' | 'right'): Y.Item | null => {
    let next = item[side];
    while (next && next.id.client !== history.doc.clientID) next = next[side];
    return next;
  };
  for (const beaten of newItemsIn(transaction)) {
    const own = beaten.right && (nearestOwn(beaten, 'right') ?? nearestOwn(beaten, 'left'));
    const step = own && stepOf(own);
    if (!step) continue;
    const ids = Y.createDeleteSet();
    ids.clients.set(beaten.id.client, [{ clock: beaten.id.clock, len: beaten.length }]);
    step.insertions = Y.mergeDeleteSets([step.insertions, ids]);
  }
}
