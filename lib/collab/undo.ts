import * as Y from 'yjs';
import {
  buildingsOf,
  headOf,
  networksOf,
  referencesOf,
  routesOf,
  sitesOf,
  zonesOf,
} from '../scenario/document/layout';

/** Undoes this browser's edits, one at a time, and never those that came from the server. */
export function undoManagerFor(doc: Y.Doc): Y.UndoManager {
  const roots = [headOf, buildingsOf, zonesOf, routesOf, referencesOf, sitesOf, networksOf].map((rootOf) =>
    rootOf(doc),
  );
  const history = new Y.UndoManager(roots, { captureTimeout: 0 });
  // To undo the making of a record would delete whatever a teammate has since done inside it.
  doc.on('afterTransaction', ({ local, changedParentTypes }) => {
    if (local) return;
    const records = [...changedParentTypes.keys()].flatMap(({ _item }) => (_item ? [_item.id] : []));
    history.undoStack = history.undoStack.filter(
      ({ insertions }) => !records.some((record) => Y.isDeleted(insertions, record)),
    );
  });
  return history;
}
