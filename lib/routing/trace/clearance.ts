import type { HeightField } from '../../terrain/height-field';
import { SLACK } from './costs';
import type { Lattice } from './lattice';

/** Near an end, the clearance asked for is this share of the distance to it. */
const PORTAL_TAPER = 0.1;

/** 1 where the ground must be above the chord, as for a tunnel, and -1 where it must be below. */
export type Side = 1 | -1;

/** The model's test of a span against the ground. Nearly every span fails it, so it is built to fail fast. */
export class Clearance {
  /** How many inner points have been looked at. */
  looks = 0;
  /** The inner point at which the last span failed. The next one lies beside it, and mostly fails there too. */
  private suspect = 1;
  /** Terrain samples in a lattice cell. */
  private readonly scale: number;
  private readonly taperPerCell: number;

  constructor(
    private readonly field: HeightField,
    lattice: Lattice,
    private readonly side: Side,
    private readonly clearance: number,
  ) {
    this.scale = lattice.spacing / field.spacing;
    this.taperPerCell = PORTAL_TAPER * lattice.spacing;
  }

  /** The span starts at a node and `height`, and goes (dx, dy), which is `cells` long, while it climbs `rise`. */
  holds(
    column: number,
    row: number,
    height: number,
    dx: number,
    dy: number,
    cells: number,
    rise: number,
  ): boolean {
    const { field, scale, side, clearance } = this;
    const parts = cells > 2 ? Math.ceil(cells) | 0 : 2;
    const share = 1 / parts;
    const taper = this.taperPerCell * cells * share;

    // The suspect, and then from the far end back, first in long strides and then in short ones.
    let point = this.suspect < parts ? this.suspect : 1;
    for (let next = parts - 1, pass = 0; ; next -= PASSES.length) {
      const along = point * share;
      const ground = groundAt(field, (column + dx * along) * scale, (row + dy * along) * scale);
      const tapered = taper * (2 * point < parts ? point : parts - point);
      const needed = tapered < clearance ? tapered : clearance;
      this.looks++;
      if (!(side * (ground - height - rise * along) >= needed - SLACK)) break;
      while (next < 1) {
        if (++pass === PASSES.length) return true;
        next = parts - 1 - PASSES[pass];
      }
      point = next;
    }
    if (point < parts - 1) this.suspect = point;
    return false;
  }
}

/** Where each pass over the inner points begins. Each halves the gaps that the others left. */
const PASSES = Uint8Array.of(0, 4, 2, 6, 1, 5, 3, 7);

/** `heightAt` for a place that is known to be on the terrain, and is given in samples. */
function groundAt({ columns, rows, heights }: HeightField, u: number, v: number): number {
  const column = Math.min(columns - 2, u | 0);
  const row = Math.min(rows - 2, v | 0);
  const at = row * columns + column;
  const lower = heights[at] + (heights[at + 1] - heights[at]) * (u - column);
  const upper = heights[at + columns] + (heights[at + columns + 1] - heights[at + columns]) * (u - column);
  return lower + (upper - lower) * (v - row);
}
