import type * as Y from 'yjs';
import { insertAll } from '../document/collection';
import { presetPartAt } from '../document/flat-settings';
import { fieldsFrom } from '../document/maps';
import { inOrder } from '../document/order-index';
import { holderOf, isTree, recordPath, type Path, type Tree } from '../document/paths';

/** Writes a value as `valueAt` gives it, if what holds it is there. */
export function putValue(doc: Y.Doc, path: Path, value: unknown): void {
  const [holder, key] = [holderOf(doc, path), path[path.length - 1]];
  // `writePreset` says why an empty rule is written.
  if (value === undefined && !presetPartAt(path)) holder?.delete(key);
  else holder?.set(key, shared(value));
}

/** Makes the map at `path` again, as it is in `record`, the tree of the record that it is or belongs to. */
export function putMap(doc: Y.Doc, path: Path, record: Tree): void {
  const keys = path.slice(recordPath(path).length);
  const [holder, id, tree] = [holderOf(doc, path), path[path.length - 1], treeAt(record, keys)];
  if (!holder || !tree) return;
  const siblings = keys.length > 0 && treeAt(record, keys.slice(0, -1));
  if (!siblings || !tree.has('order')) return void holder.set(id, shared(tree));
  // A restore gives waypoints new order keys, so this one goes behind the same neighbour as before.
  const orderOf = (fields: unknown): string => (isTree(fields) ? String(fields.get('order')) : '');
  const isEarlier = (other: string): boolean =>
    siblings.has(other) && orderOf(siblings.get(other)) < orderOf(tree);
  const index = inOrder(holder).findLastIndex((other) => isEarlier(other.id)) + 1;
  insertAll(holder, [{ ...sharedValues(tree), id }], index);
}

function treeAt(tree: Tree, keys: Path): Tree | undefined {
  const found = keys.reduce<unknown>((outer, key) => (isTree(outer) ? outer.get(key) : undefined), tree);
  return isTree(found) ? found : undefined;
}

function shared(value: unknown): unknown {
  return isTree(value) ? fieldsFrom(sharedValues(value)) : value;
}

function sharedValues(tree: Tree): Record<string, unknown> {
  return Object.fromEntries([...tree].map(([key, value]) => [key, shared(value)]));
}
