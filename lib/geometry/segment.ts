import type { Point } from './point';

/** Metres. A point this near a boundary is on it, so that rounding never opens a gap. */
export const TOUCH = 1e-7;

/** A part of a segment, as fractions of the way along it. */
export interface Interval {
  from: number;
  to: number;
}

export interface Box {
  west: number;
  south: number;
  east: number;
  north: number;
}

export function boxAround(points: readonly Point[], margin: number): Box {
  const box = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
  for (const { x, y } of points) {
    box.west = Math.min(box.west, x - margin);
    box.south = Math.min(box.south, y - margin);
    box.east = Math.max(box.east, x + margin);
    box.north = Math.max(box.north, y + margin);
  }
  return box;
}

/** The fraction of a segment that the intervals cover, overlaps counted once. Sorts them. */
export function coveredFraction(intervals: Interval[]): number {
  intervals.sort((a, b) => a.from - b.from);
  let covered = 0;
  let reached = 0;
  for (const { from, to } of intervals) {
    if (to <= reached) continue;
    covered += to - Math.max(from, reached);
    reached = to;
  }
  return covered;
}
