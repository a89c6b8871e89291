import Flatbush from 'flatbush';
import type { Point } from './point';
import { boxAround, type Box } from './segment';

/** An R-tree of at least one box. A search gives places in the list. */
export function boxTree(boxes: readonly Box[], nodeSize?: number): Flatbush {
  const tree = new Flatbush(boxes.length, nodeSize);
  for (const { west, south, east, north } of boxes) tree.add(west, south, east, north);
  tree.finish();
  return tree;
}

/** Of a line with at least two points. Each segment is known by its first. */
export function segmentTree(line: readonly Point[]): Flatbush {
  return boxTree(line.slice(1).map((to, index) => boxAround([line[index], to], 0)));
}

/** Of at least one point. */
export function pointTree(points: readonly Point[]): Flatbush {
  return boxTree(points.map((point) => boxAround([point], 0)));
}

/** The places of the boxes that come within `reach` of a point, along either axis. */
export function searchAround(tree: Flatbush, { x, y }: Point, reach: number): number[] {
  return tree.search(x - reach, y - reach, x + reach, y + reach);
}
