import { clamp } from '../geometry/clamp';
import { between, distance, type Point, type Point3 } from '../geometry/point';
import type { RoutePoint } from '../road';
import type { StretchKind, ZoneGeometry } from '../land';
import { depthOf, heightAt, widthOf, type HeightField } from '../terrain/height-field';

/** A line far longer than the terrain still gets a bounded number of points. */
const MOST_STEPS = 256;

/** The height to draw something at: off the terrain that of its nearest edge, and in a hole `fallback`. */
export function drawnHeight(field: HeightField, x: number, y: number, fallback: number): number {
  const z = heightAt(
    field,
    clamp(x, field.west, field.west + widthOf(field)),
    clamp(y, field.south, field.south + depthOf(field)),
  );
  return Number.isNaN(z) ? fallback : z;
}

/** A line laid on the ground, with a point about every cell. */
export function drape(field: HeightField, line: readonly Point[], fallback: number): Point3[] {
  return line.flatMap((to, index) => {
    const from = line[index - 1] ?? to;
    const steps = clamp(Math.ceil(distance(from, to) / field.spacing), 1, MOST_STEPS);
    return Array.from({ length: steps }, (_, step) => {
      const { x, y } = between(from, to, (step + 1) / steps);
      return { x, y, z: drawnHeight(field, x, y, fallback) };
    });
  });
}

/** A polygon's rings, or a line as the only one. */
export function outlinesOf(geometry: ZoneGeometry): Point[][] {
  const lines = geometry.type === 'Polygon' ? geometry.coordinates : [geometry.coordinates];
  return lines.map((line) => line.map(([x, y]) => ({ x, y })));
}

/** Where a route's point is drawn: on the ground, unless it is in a tunnel or on a bridge. */
export function onTerrain(field: HeightField, { x, y, z, kind }: RoutePoint): Point3 {
  return { x, y, z: kind === 'road' ? drawnHeight(field, x, y, z) : z };
}

export interface Stretch<Place> {
  kind: StretchKind;
  points: Place[];
}

/** Splits a route wherever its kind changes. Neighbouring stretches share their end point. */
export function stretchesOf<Place extends RoutePoint>(points: readonly Place[]): Stretch<Place>[] {
  const stretches: Stretch<Place>[] = [];
  for (let i = 1; i < points.length; i++) {
    if (stretches.at(-1)?.kind !== points[i].kind)
      stretches.push({ kind: points[i].kind, points: [points[i - 1]] });
    stretches[stretches.length - 1].points.push(points[i]);
  }
  return stretches;
}
