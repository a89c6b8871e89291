import type { Point } from '../../geometry/point';
import { boxAround } from '../../geometry/segment';

const CELL = 40;
/** Cells this far apart share a bucket, which does no harm and keeps the keys small integers. */
const WRAP = 0x3fff;

/** A spatial index that can grow, which an R-tree that is packed once cannot. */
export class SpatialHash<Item> {
  private readonly cells = new Map<number, Item[]>();

  /** Files the item under the box round its points. */
  add(item: Item, points: readonly Point[], margin: number): void {
    for (const key of keysAround(points, margin)) {
      const cell = this.cells.get(key);
      if (cell) cell.push(item);
      else this.cells.set(key, [item]);
    }
  }

  /** Each item whose box may meet the one round these points, once. */
  near(points: readonly Point[], margin: number): Item[] {
    const found: Item[] = [];
    for (const key of keysAround(points, margin))
      for (const item of this.cells.get(key) ?? []) if (!found.includes(item)) found.push(item);
    return found;
  }
}

function keysAround(points: readonly Point[], margin: number): number[] {
  const { west, south, east, north } = boxAround(points, margin);
  const keys: number[] = [];
  for (let row = Math.floor(south / CELL); row * CELL <= north; row++)
    for (let column = Math.floor(west / CELL); column * CELL <= east; column++)
      keys.push((row & WRAP) * (WRAP + 1) + (column & WRAP));
  return keys;
}
