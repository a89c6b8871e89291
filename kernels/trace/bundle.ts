import { greater, lengthOf, lesser, wholePart } from './numbers';

/** Bearings are grouped in this many equal sectors, anticlockwise from east. */
export const SECTORS = 64;

/** Into how many equal parts the model divides a span that is `cells` long. */
export function partsOf(cells: f64): i32 {
  return max(2, wholePart(Math.ceil(cells)));
}

export function sectorOf(dx: i32, dy: i32): i32 {
  return wholePart((Math.atan2(dy, dx) * SECTORS) / (2 * Math.PI)) & (SECTORS - 1);
}

/**
 * Bounds, in cells, on a group of spans that leave one node side by side. Its mouth is a box, relative to the
 * node, that holds the first inner point of each of its spans.
 */
export class Bundle {
  shortest: f64 = Infinity;
  longest: f64 = 0;
  /** The least distance from the node to a first inner point. */
  shortestPart: f64 = Infinity;
  mouthWest: f64 = Infinity;
  mouthEast: f64 = -Infinity;
  mouthSouth: f64 = Infinity;
  mouthNorth: f64 = -Infinity;
  /** A bit for each sector that it uses. */
  sectors: u64 = 0;
  /** If its ends lie in one block, a bit for the place of each. */
  places: u64 = 0;

  include(dx: i32, dy: i32, sector: i32): void {
    const cells = lengthOf(dx, dy);
    const share = 1 / f64(partsOf(cells));
    this.shortest = lesser(this.shortest, cells);
    this.longest = greater(this.longest, cells);
    this.shortestPart = lesser(this.shortestPart, cells * share);
    this.mouthWest = lesser(this.mouthWest, dx * share);
    this.mouthEast = greater(this.mouthEast, dx * share);
    this.mouthSouth = lesser(this.mouthSouth, dy * share);
    this.mouthNorth = greater(this.mouthNorth, dy * share);
    this.sectors |= u64(1) << sector;
  }
}
