import type { Point } from '../../geometry/point';
import type { Box } from '../../geometry/segment';

/** Where no tree is invented, because a photo shows what really grows there. */
export interface BareGround extends Box {
  side: number;
  /** Row by row from the north: 1 where it is bare. */
  cells: Uint8Array;
}

export function isBare({ west, south, east, north, side, cells }: BareGround, { x, y }: Point): boolean {
  const column = Math.floor((side * (x - west)) / (east - west));
  const row = Math.floor((side * (north - y)) / (north - south));
  return column >= 0 && column < side && cells[row * side + column] === 1;
}
