import { Bundle, partsOf } from './bundle';
import { spend } from './effort';
import { Lattice } from './lattice';
import { SLACK } from './move-costs';
import { greater, lengthOf, lesser } from './numbers';
import { Terrain } from './terrain';

/** Near an end, the clearance asked for is this share of the distance to it. */
const PORTAL_TAPER: f64 = 0.1;

/** Metres. Keeps a bound on the safe side of rounding. */
const SAFETY: f64 = 1e-6;

/** A mouth that needs more looks than this is dearer to search than its spans are to test. */
const MOST_MOUTH_LOOKS: f64 = 24;

const PASS_COUNT = 8;
/** Where each pass over the inner points begins. Each halves the gaps that the others left. */
const PASSES: StaticArray<i32> = [0, 4, 2, 6, 1, 5, 3, 7];

/** The model's test of a span against the ground. Nearly every span fails it, so it is built to fail fast. */
export class Clearance {
  /** Whether the last span that failed did so at its last inner point. */
  failedAtFarMouth: bool = false;
  /** The inner point at which the last span failed. The next one lies beside it, and mostly fails there too. */
  private suspect: i32 = 1;
  /** Terrain samples in a lattice cell. */
  private readonly scale: f64;
  private readonly taperPerCell: f64;

  constructor(
    private readonly terrain: Terrain,
    private readonly lattice: Lattice,
    /** 1 where the ground must be above the chord, as for a tunnel, and -1 where it must be below. */
    readonly side: f64,
    private readonly clearance: f64,
  ) {
    this.scale = lattice.spacing / terrain.spacing;
    this.taperPerCell = PORTAL_TAPER * lattice.spacing;
  }

  /** So many cells from the nearer end, m. */
  neededAt(cells: f64): f64 {
    return lesser(this.clearance, this.taperPerCell * cells);
  }

  /** For the span from the node at (column, row) to the one (dx, dy) from it. */
  holds(column: i32, row: i32, dx: i32, dy: i32): bool {
    const lattice = this.lattice;
    const scale = this.scale;
    const start = lattice.nodeAt(column, row);
    const height = lattice.heights[start];
    const rise = lattice.heights[start + dy * lattice.stride + dx] - height;
    const cells = lengthOf(dx, dy);
    const parts = partsOf(cells);
    const share = 1 / f64(parts);
    const taper = this.taperPerCell * cells * share;

    // The suspect, and then from the far end back, first in long strides and then in short ones.
    let point = this.suspect < parts ? this.suspect : 1;
    for (let next = parts - 1, pass = 0; ; next -= PASS_COUNT) {
      const along = point * share;
      const ground = this.terrain.heightAt((column + dx * along) * scale, (row + dy * along) * scale);
      const needed = lesser(taper * min(point, parts - point), this.clearance);
      spend(2);
      if (!(this.side * (ground - height - rise * along) >= needed - SLACK)) break;
      while (next < 1) {
        if (++pass === PASS_COUNT) return true;
        next = parts - 1 - PASSES[pass];
      }
      point = next;
    }
    this.failedAtFarMouth = point === parts - 1;
    if (point < parts - 1) this.suspect = point;
    return false;
  }

  /**
   * The most that any span of the bundle may move towards the ground over its first part, m.
   * Two spans in three fail at their first inner point, and this finds them all at once.
   */
  headroom(column: i32, row: i32, bundle: Bundle): f64 {
    const lattice = this.lattice;
    const scale = this.scale;
    const west = greater(0, column + bundle.mouthWest) * scale;
    const south = greater(0, row + bundle.mouthSouth) * scale;
    const east = lesser(lattice.columns - 1, column + bundle.mouthEast) * scale;
    const north = lesser(lattice.rows - 1, row + bundle.mouthNorth) * scale;
    if (west > east || south > north) return -Infinity;
    if ((east - west + 2) * (north - south + 2) > MOST_MOUTH_LOOKS) return Infinity;

    // Bilinear ground is extreme at a corner of the box, or where the terrain's grid lines cut it.
    let best = -Infinity;
    for (let v = south; ; v = lesser(north, Math.floor(v) + 1)) {
      for (let u = west; ; u = lesser(east, Math.floor(u) + 1)) {
        const ground = this.side * this.terrain.heightAt(u, v);
        if (isNaN(ground)) return Infinity;
        best = greater(best, ground);
        if (u === east) break;
      }
      if (v === north) break;
    }
    const height = lattice.heights[lattice.nodeAt(column, row)];
    return best - this.side * height - this.neededAt(bundle.shortestPart) + SAFETY;
  }
}
