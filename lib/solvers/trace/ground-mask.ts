import type { Grid } from '../../terrain/height-field';
import type { Lattice } from './lattice';
import type { GroundMask } from './problem';

const MAX_SIDE = 512;

export function emptyMask({ spacing, west, south }: Grid): GroundMask {
  return { columns: 2, rows: 2, spacing, west, south, cells: new Uint8Array(4) };
}

/** Draws a set of nodes. On a large lattice, each sample stands for the block of nodes nearest to it. */
export function groundMask(lattice: Lattice, has: (node: number) => boolean): GroundMask {
  const block = Math.max(1, Math.ceil((Math.max(lattice.columns, lattice.rows) - 1) / (MAX_SIDE - 1)));
  const columns = Math.round((lattice.columns - 1) / block) + 1;
  const rows = Math.round((lattice.rows - 1) / block) + 1;
  const cells = new Uint8Array(columns * rows);
  for (let row = 0; row < lattice.rows; row++) {
    const first = Math.round(row / block) * columns;
    for (let column = 0; column < lattice.columns; column++) {
      if (has(lattice.nodeAt(column, row))) cells[first + Math.round(column / block)] = 1;
    }
  }
  return { columns, rows, spacing: block * lattice.spacing, west: lattice.west, south: lattice.south, cells };
}
