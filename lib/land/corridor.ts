import { nearestOnLine } from '../geometry/nearest-on-line';
import type { Point } from '../geometry/point';
import { Polygon } from '../geometry/polygon';
import { perObject } from '../per-object';
import type { Position, ZoneGeometry } from './land';

/** The ground to which a road's centreline is held: an area, or a strip along a line. */
export interface Corridor {
  geometry: ZoneGeometry;
  /** Of a strip, m. Its ends are round. */
  width?: number;
}

/** How far a point lies outside a corridor, negative inside it, and the unit vector in which that grows. */
export interface Overstep {
  distance: number;
  outX: number;
  outY: number;
}

export function pointsAt(positions: readonly Position[]): Point[] {
  return positions.map(([x, y]) => ({ x, y }));
}

export function overstepOf(corridor: Corridor, point: Point): Overstep {
  const { finders, area } = shapeOf(corridor);
  const { x, y, gap } = finders.map((find) => find(point)).reduce((a, b) => (b.gap < a.gap ? b : a));
  const offset = (area?.encloses(point.x, point.y) ? -1 : 1) * Math.max(1e-9, gap);
  return {
    distance: area ? offset : offset - (corridor.width ?? 0) / 2,
    outX: (point.x - x) / offset,
    outY: (point.y - y) / offset,
  };
}

/** The rings of an area, or the one line of a strip. */
export function linesOfCorridor({ geometry }: Corridor): Point[][] {
  return (geometry.type === 'Polygon' ? geometry.coordinates : [geometry.coordinates]).map(pointsAt);
}

const shapeOf = perObject((corridor: Corridor) => {
  const lines = linesOfCorridor(corridor);
  return {
    finders: lines.map(nearestOnLine),
    area: corridor.geometry.type === 'Polygon' ? new Polygon(lines) : undefined,
  };
});
