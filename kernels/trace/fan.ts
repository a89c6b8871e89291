import { doubles, integers } from '../shared/arrays';
import { Bundle, sectorOf } from './bundle';
import { lengthOf } from './numbers';

/** The spans of a fan that have one direction. */
export class Blade {
  /** The range of its ends in the fan. */
  first: i32 = 0;
  end: i32 = 0;
  readonly bundle: Bundle = new Bundle();
  /** A box round its ends. */
  west: i32 = i32.MAX_VALUE >> 1;
  east: i32 = i32.MIN_VALUE >> 1;
  south: i32 = i32.MAX_VALUE >> 1;
  north: i32 = i32.MIN_VALUE >> 1;
}

/** Where the spans of a node may end, relative to it and in order of direction. */
export class Fan {
  /** Plan length, in cells. */
  readonly cells: StaticArray<f64>;
  readonly sectors: StaticArray<i32>;
  /** One for each direction. */
  readonly blades: Blade[] = [];

  constructor(
    readonly dx: StaticArray<i32>,
    readonly dy: StaticArray<i32>,
    /** How many ends each direction has. */
    counts: StaticArray<i32>,
  ) {
    this.cells = doubles(dx.length);
    this.sectors = integers(dx.length);
    for (let direction = 0, first = 0; direction < counts.length; first += counts[direction++]) {
      this.blades.push(this.bladeOf(first, first + counts[direction]));
    }
  }

  get size(): i32 {
    return this.dx.length;
  }

  countIn(direction: i32): i32 {
    return this.blades[direction].end - this.blades[direction].first;
  }

  private bladeOf(first: i32, end: i32): Blade {
    const blade = new Blade();
    blade.first = first;
    blade.end = end;
    for (let i = first; i < end; i++) {
      const dx = this.dx[i];
      const dy = this.dy[i];
      this.cells[i] = lengthOf(dx, dy);
      this.sectors[i] = sectorOf(dx, dy);
      blade.bundle.include(dx, dy, this.sectors[i]);
      blade.west = min(blade.west, dx);
      blade.east = max(blade.east, dx);
      blade.south = min(blade.south, dy);
      blade.north = max(blade.north, dy);
    }
    return blade;
  }
}
