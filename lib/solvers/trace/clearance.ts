import type { HeightField } from '../../terrain/height-field';
import { partsOf, type Bundles } from './bundles';
import { SLACK } from './costs';
import type { EffortCounter } from './effort';
import type { Lattice } from './lattice';

/** Near an end, the clearance asked for is this share of the distance to it. */
const PORTAL_TAPER = 0.1;

/** Metres. Keeps a bound on the safe side of rounding. */
const SAFETY = 1e-6;

/** A mouth that needs more looks than this is dearer to search than its spans are to test. */
const MOST_MOUTH_LOOKS = 24;

/** Where each pass over the inner points begins. Each halves the gaps that the others left. */
const PASSES = Uint8Array.of(0, 4, 2, 6, 1, 5, 3, 7);

/** 1 where the ground must be above the chord, as for a tunnel, and -1 where it must be below. */
export type Side = 1 | -1;

/** The model's test of a span against the ground. Nearly every span fails it, so it is built to fail fast. */
export class Clearance {
  /** The inner point at which the last span failed. The next one lies beside it, and mostly fails there too. */
  private suspect = 1;
  /** Terrain samples in a lattice cell. */
  private readonly scale: number;
  private readonly taperPerCell: number;

  constructor(
    private readonly field: HeightField,
    private readonly lattice: Lattice,
    readonly side: Side,
    private readonly clearance: number,
  ) {
    this.scale = lattice.spacing / field.spacing;
    this.taperPerCell = PORTAL_TAPER * lattice.spacing;
  }

  /** For the span from the node at (column, row) to the one (dx, dy) from it. */
  holds(column: number, row: number, dx: number, dy: number, effort: EffortCounter): boolean {
    const { field, lattice, scale, side, clearance } = this;
    const start = lattice.nodeAt(column, row);
    const height = lattice.heights[start];
    const rise = lattice.heights[start + dy * lattice.stride + dx] - height;
    const cells = Math.sqrt(dx * dx + dy * dy);
    const parts = partsOf(cells);
    const share = 1 / parts;
    const taper = this.taperPerCell * cells * share;

    // The suspect, and then from the far end back, first in long strides and then in short ones.
    let point = this.suspect < parts ? this.suspect : 1;
    for (let next = parts - 1, pass = 0; ; next -= PASSES.length) {
      const along = point * share;
      const ground = groundAt(field, (column + dx * along) * scale, (row + dy * along) * scale);
      const tapered = taper * (2 * point < parts ? point : parts - point);
      const needed = tapered < clearance ? tapered : clearance;
      effort.spent += 4;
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

  /**
   * The most that any span of the bundle may move towards the ground over its first part, m.
   * Two spans in three fail at their first inner point, and this finds them all at once.
   */
  headroom(column: number, row: number, bundles: Bundles, bundle: number): number {
    const { field, lattice, scale, side } = this;
    const west = Math.max(0, column + bundles.mouthWest(bundle)) * scale;
    const south = Math.max(0, row + bundles.mouthSouth(bundle)) * scale;
    const east = Math.min(lattice.columns - 1, column + bundles.mouthEast(bundle)) * scale;
    const north = Math.min(lattice.rows - 1, row + bundles.mouthNorth(bundle)) * scale;
    if (west > east || south > north) return -Infinity;
    if ((east - west + 2) * (north - south + 2) > MOST_MOUTH_LOOKS) return Infinity;

    // Bilinear ground is extreme at a corner of the box, or where the terrain's grid lines cut it.
    let best = -Infinity;
    for (let v = south; ; v = Math.min(north, (v | 0) + 1)) {
      for (let u = west; ; u = Math.min(east, (u | 0) + 1)) {
        const ground = side * groundAt(field, u, v);
        if (Number.isNaN(ground)) return Infinity;
        if (ground > best) best = ground;
        if (u === east) break;
      }
      if (v === north) break;
    }
    const needed = Math.min(this.clearance, this.taperPerCell * bundles.shortestPart(bundle));
    return best - side * lattice.heights[lattice.nodeAt(column, row)] - needed + SAFETY;
  }
}

/** `heightAt` for a place that is known to be on the terrain, and is given in samples. */
function groundAt({ columns, rows, heights }: HeightField, u: number, v: number): number {
  const column = Math.min(columns - 2, u | 0);
  const row = Math.min(rows - 2, v | 0);
  const at = row * columns + column;
  const lower = heights[at] + (heights[at + 1] - heights[at]) * (u - column);
  const upper = heights[at + columns] + (heights[at + columns + 1] - heights[at + columns]) * (u - column);
  return lower + (upper - lower) * (v - row);
}
