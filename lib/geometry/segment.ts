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

/** Where they do not meet, its sides are the wrong way round. */
export function boxOverlap(a: Box, b: Box): Box {
  return {
    west: Math.max(a.west, b.west),
    south: Math.max(a.south, b.south),
    east: Math.min(a.east, b.east),
    north: Math.min(a.north, b.north),
  };
}

export function boxesMeet(a: Box, b: Box): boolean {
  return a.west <= b.east && b.west <= a.east && a.south <= b.north && b.south <= a.north;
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

/** How far along the segment its nearest point to (x, y) lies, from 0 to 1. */
export function nearestShare(a: Point, b: Point, x: number, y: number): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const share = ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy);
  return share > 0 ? Math.min(1, share) : 0;
}

export function gapToSegment(a: Point, b: Point, { x, y }: Point): number {
  const share = nearestShare(a, b, x, y);
  return Math.sqrt((a.x + (b.x - a.x) * share - x) ** 2 + (a.y + (b.y - a.y) * share - y) ** 2);
}

/** The least distance between the segments ab and cd. */
export function gapBetween(a: Point, b: Point, c: Point, d: Point): number {
  if (sideOf(a, b, c) * sideOf(a, b, d) < 0 && sideOf(c, d, a) * sideOf(c, d, b) < 0) return 0;
  return Math.min(gapToSegment(a, b, c), gapToSegment(a, b, d), gapToSegment(c, d, a), gapToSegment(c, d, b));
}

/** How far along ab, from 0 to 1, the segment cd crosses it. */
export function crossingShare(a: Point, b: Point, c: Point, d: Point): number | undefined {
  const turn = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  const share = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / turn;
  const otherShare = ((c.x - a.x) * (b.y - a.y) - (c.y - a.y) * (b.x - a.x)) / turn;
  return share >= 0 && share <= 1 && otherShare >= 0 && otherShare <= 1 ? share : undefined;
}

/** The cosine of the angle between ab and cd. */
export function cosineBetween(a: Point, b: Point, c: Point, d: Point): number {
  const [x, y, u, v] = [b.x - a.x, b.y - a.y, d.x - c.x, d.y - c.y];
  return (x * u + y * v) / Math.sqrt((x * x + y * y) * (u * u + v * v));
}

/** Positive where the point lies to the left of ab. */
export function sideOf(a: Point, b: Point, point: Point): number {
  return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
}
