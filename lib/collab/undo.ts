import * as Y from 'yjs';
import { headOf, routesOf, zonesOf } from '../scenario/document/layout';

/** Undoes this browser's edits, one at a time, and never those that came from the server. */
export function undoManagerFor(doc: Y.Doc): Y.UndoManager {
  return new Y.UndoManager([headOf(doc), zonesOf(doc), routesOf(doc)], { captureTimeout: 0 });
}
