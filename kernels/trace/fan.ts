import { doubles, integers } from '../shared/arrays';
import { Bundle, sectorOf } from './bundle';
import { lengthOf } from './numbers';
import { SIDE_BITS } from './open-blocks';

/** A run of the ends in a fan. */
export class EndRun {
  readonly bundle: Bundle = new Bundle();
  /** A box round its ends. */
  west: i32 = i32.MAX_VALUE;
  east: i32 = i32.MIN_VALUE;
  south: i32 = i32.MAX_VALUE;
  north: i32 = i32.MIN_VALUE;

  constructor(
    readonly first: i32,
    readonly end: i32,
  ) {}

  get size(): i32 {
    return this.end - this.first;
  }
}

/** Where the spans of a node may end, relative to it. They are in order of direction, and then of patch. */
export class Fan {
  /** Plan length, in cells. */
  readonly cells: StaticArray<f64>;
  readonly sectors: StaticArray<i32>;
  /** No end is further along either axis. */
  reachAcross: i32 = 0;
  reachUp: i32 = 0;
  /** The ends in each direction. */
  readonly blades: EndRun[] = [];
  /** For each direction, the same ends in patches no larger than a block. A sample has one patch for each. */
  readonly patches: EndRun[][] = [];

  constructor(
    readonly dx: StaticArray<i32>,
    readonly dy: StaticArray<i32>,
    /** How many ends each direction has. */
    counts: StaticArray<i32>,
    isSample: bool,
  ) {
    this.cells = doubles(dx.length);
    this.sectors = integers(dx.length);
    for (let i = 0; i < dx.length; i++) {
      this.cells[i] = lengthOf(dx[i], dy[i]);
      this.sectors[i] = sectorOf(dx[i], dy[i]);
      this.reachAcross = max(this.reachAcross, abs(dx[i]));
      this.reachUp = max(this.reachUp, abs(dy[i]));
    }
    for (let direction = 0, first = 0; direction < counts.length; first += counts[direction++]) {
      const blade = this.runOf(first, first + counts[direction]);
      this.blades.push(blade);
      this.patches.push(isSample ? [blade] : this.patchesOf(blade));
    }
  }

  get size(): i32 {
    return this.dx.length;
  }

  private patchesOf(blade: EndRun): EndRun[] {
    const patches: EndRun[] = [];
    for (let first = blade.first, next = first + 1; first < blade.end; next++) {
      if (next < blade.end && this.sharePatch(first, next)) continue;
      patches.push(this.runOf(first, next));
      first = next;
    }
    return patches;
  }

  private sharePatch(a: i32, b: i32): bool {
    return ((this.dx[a] ^ this.dx[b]) | (this.dy[a] ^ this.dy[b])) >> SIDE_BITS === 0;
  }

  private runOf(first: i32, end: i32): EndRun {
    const run = new EndRun(first, end);
    for (let i = first; i < end; i++) {
      run.bundle.include(this.dx[i], this.dy[i], this.sectors[i]);
      run.west = min(run.west, this.dx[i]);
      run.east = max(run.east, this.dx[i]);
      run.south = min(run.south, this.dy[i]);
      run.north = max(run.north, this.dy[i]);
    }
    return run;
  }
}
