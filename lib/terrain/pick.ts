import type { Point3 } from '../geometry/point';
import { depthOf, heightAt, widthOf, type HeightField, type HeightRange } from './height-field';

export interface Ray {
  origin: Point3;
  /** Of length 1. */
  direction: Point3;
}

const BISECTIONS = 24;

/**
 * Where a ray first meets the ground, on the height field itself and not on the mesh that is drawn.
 * A ray that misses gives the place off the terrain or in a hole that it points at, so that the caller can
 * say which. One that points at the sky gives null.
 */
export function pickGround(field: HeightField, range: HeightRange, ray: Ray): Point3 | null {
  const { origin, direction } = ray;
  const at = (t: number): Point3 => ({
    x: origin.x + t * direction.x,
    y: origin.y + t * direction.y,
    z: origin.z + t * direction.z,
  });
  /** NaN where there is no ground. */
  const clearanceAt = (t: number): number => {
    const { x, y, z } = at(t);
    return z - heightAt(field, x, y);
  };
  const slabs = [
    crossing(origin.x, direction.x, field.west, field.west + widthOf(field)),
    crossing(origin.y, direction.y, field.south, field.south + depthOf(field)),
    crossing(origin.z, direction.z, range.min - 1, range.max + 1),
  ];
  const step = field.spacing / 2;
  const enters = Math.max(0, ...slabs.map(([near]) => near));
  const leaves = Math.min(...slabs.map(([, far]) => far));

  for (let t = enters; enters <= leaves && t < leaves + step; t += step) {
    if (!(clearanceAt(t) <= 0)) continue;
    let [outside, inside] = [t - step, t];
    for (let i = 0; i < BISECTIONS; i++) {
      const middle = (outside + inside) / 2;
      if (clearanceAt(middle) <= 0) inside = middle;
      else outside = middle;
    }
    const cameFromNoGround = Number.isNaN(clearanceAt(outside));
    return at(cameFromNoGround ? t - step : outside);
  }
  return direction.z < 0 ? at((range.min - origin.z) / direction.z) : null;
}

/** The stretch of a ray along one axis that lies between `low` and `high`. */
function crossing(origin: number, direction: number, low: number, high: number): [number, number] {
  if (direction === 0) return origin >= low && origin <= high ? [-Infinity, Infinity] : [Infinity, -Infinity];
  const [a, b] = [(low - origin) / direction, (high - origin) / direction];
  return [Math.min(a, b), Math.max(a, b)];
}
