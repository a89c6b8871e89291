import type { HeightField } from '../../terrain/height-field';
import type { EffortCounter, Work } from './effort';
import type { Lattice } from './lattice';

/** In cells: half the side of a node's square, and a little for rounding. */
export const HALF_SQUARE = 0.5 + 1e-4;

/** For each node, bounds on the ground in a square about it. Holes are left out of both. */
export interface GroundRange {
  lowest: Float32Array;
  highest: Float32Array;
  /** 1 where the square meets a hole. */
  holed: Uint8Array;
}

/** `radius` is half the side of the square, in lattice cells. */
export function* groundRange(
  field: HeightField,
  lattice: Lattice,
  radius: number,
  effort: EffortCounter,
): Work<GroundRange> {
  const [range, strip] = [lattice.size, field.columns].map((size) => ({
    lowest: new Float32Array(size),
    highest: new Float32Array(size),
    holed: new Uint8Array(size),
  }));
  const scale = lattice.spacing / field.spacing;
  const firstSample = (index: number): number => Math.max(0, Math.ceil((index - radius) * scale - 1e-6) - 1);
  const lastSample = (index: number, count: number): number =>
    Math.min(count - 1, Math.floor((index + radius) * scale + 1e-6) + 1);

  for (let row = 0; row < lattice.rows; row++) {
    const [south, north] = [firstSample(row), lastSample(row, field.rows)];
    measureStrip(field, south, north, strip);
    for (let column = 0; column < lattice.columns; column++) {
      const [west, east] = [firstSample(column), lastSample(column, field.columns)];
      gather(strip, west, east, range, lattice.nodeAt(column, row));
    }
    effort.spent += ((north - south + 1) * field.columns) / 3 + 3 * lattice.columns;
    if (effort.isDue) yield* effort.pause();
  }
  return range;
}

function measureStrip(
  { columns, heights }: HeightField,
  south: number,
  north: number,
  strip: GroundRange,
): void {
  const { lowest, highest, holed } = strip;
  lowest.fill(Infinity);
  highest.fill(-Infinity);
  holed.fill(0);
  for (let row = south; row <= north; row++) {
    for (let column = 0; column < columns; column++) {
      const height = heights[row * columns + column];
      if (height < lowest[column]) lowest[column] = height;
      if (height > highest[column]) highest[column] = height;
      if (Number.isNaN(height)) holed[column] = 1;
    }
  }
}

function gather(strip: GroundRange, west: number, east: number, range: GroundRange, node: number): void {
  let lowest = Infinity;
  let highest = -Infinity;
  let holed = 0;
  for (let column = west; column <= east; column++) {
    if (strip.lowest[column] < lowest) lowest = strip.lowest[column];
    if (strip.highest[column] > highest) highest = strip.highest[column];
    holed |= strip.holed[column];
  }
  range.lowest[node] = lowest;
  range.highest[node] = highest;
  range.holed[node] = holed;
}
