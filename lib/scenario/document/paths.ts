import * as Y from 'yjs';
import { HEAD_ROOT } from './layout';
import { mapAt } from './maps';

/** The keys that lead to a value, from a root's name on. It still holds after a record is deleted and made again. */
export type Path = readonly string[];

/** A Y.Map as plain data. A Map, so that it cannot be taken for a value such as a position. */
export type Tree = Map<string, unknown>;

export function isTree(value: unknown): value is Tree {
  return value instanceof Map;
}

export function treeOf(map: Y.Map<unknown>): Tree {
  return new Map(
    [...map.entries()].map(([key, value]) => [
      key,
      value instanceof Y.Map ? treeOf(value as Y.Map<unknown>) : value,
    ]),
  );
}

/** A path as the key of a Map. */
export function keyOf(path: Path): string {
  return JSON.stringify(path);
}

/** The route, zone or other record that a path leads into. */
export function recordPath(path: Path): Path {
  return path.slice(0, path[0] === HEAD_ROOT ? 1 : 2);
}

export function mapAtPath(doc: Y.Doc, [root, ...keys]: Path): Y.Map<unknown> | undefined {
  return keys.reduce<Y.Map<unknown> | undefined>(mapAt, doc.getMap(root));
}

/** The map that holds the value, unless it is deleted. */
export function holderOf(doc: Y.Doc, path: Path): Y.Map<unknown> | undefined {
  return mapAtPath(doc, path.slice(0, -1));
}

/** An empty tree stands for any map, since each value in it has a path of its own. */
export function valueAt(doc: Y.Doc, path: Path): unknown {
  return leafOf(holderOf(doc, path)?.get(path[path.length - 1]));
}

export function leafOf(value: unknown): unknown {
  return value instanceof Y.Map || isTree(value) ? new Map() : value;
}

/** The outermost map on the way to a value that is not there. */
export function missingOnWayTo(doc: Y.Doc, path: Path): Path | undefined {
  for (let length = 2; length < path.length; length++) {
    if (!mapAtPath(doc, path.slice(0, length))) return path.slice(0, length);
  }
  return undefined;
}

/** The client that last wrote to a path. */
export function writerOf(doc: Y.Doc, path: Path): number | undefined {
  return holderOf(doc, path)?._map.get(path[path.length - 1])?.id.client;
}
