import type { Box } from '../../geometry/segment';

/** A square of a lattice that starts at the origin of the ground's coordinates. */
export interface Tile {
  column: number;
  row: number;
}

/** Metres. */
export const TILE_SIZE = 240;
export const TALLEST_TREE = 30;

/**
 * A packed tree is: east and north of the terrain's centre, the ground's height, its own height;
 * its shape plus its turn as a fraction, its zone plus its rank as a fraction, the slopes east and north.
 */
export const FLOATS_PER_TREE = 8;
/** A packed tree's zone is its place here, counted from 1. It is 0 outside them. */
export const WOODED_RULES = ['avoid', 'cost'] as const;

/** With `margin` metres round it. */
export function boxOfTile({ column, row }: Tile, margin = 0): Box {
  const [west, south] = [column * TILE_SIZE - margin, row * TILE_SIZE - margin];
  const side = TILE_SIZE + 2 * margin;
  return { west, south, east: west + side, north: south + side };
}
