import { clamp } from '../../geometry/clamp';
import { between, distance, type Point } from '../../geometry/point';
import { zoneIndexOf, type Land } from '../../land';
import { heightAt, slopeAt, type HeightField } from '../../terrain/height-field';
import { footprintOf, type Building } from './town-plan';

/** Rise over run: along a street, across it, and under a building. */
export const STEEPEST = { street: 0.16, across: 0.5, building: 0.36 };
/** Metres that everything stays above the water level. */
const FREEBOARD = 0.4;
/** Metres over which a slope is taken, so that a bump does not count. */
const SLOPE_BASE = 12;

/** The rise for each metre east and north. */
export function hillsideAt(field: HeightField, point: Point): Point {
  return slopeAt(field, point, SLOPE_BASE);
}

export function steepnessAt(field: HeightField, point: Point): number {
  const { x, y } = hillsideAt(field, point);
  return Math.sqrt(x * x + y * y);
}

export function gradeBetween(field: HeightField, a: Point, b: Point): number {
  return Math.abs(heightAt(field, b.x, b.y) - heightAt(field, a.x, a.y)) / distance(a, b);
}

export function canBuildStreet(land: Land, a: Point, b: Point, width: number): boolean {
  const length = distance(a, b);
  const parts = Math.ceil(length / (2 * SLOPE_BASE));
  for (let part = 0; part < parts; part++) {
    const grade = gradeBetween(land.field, between(a, b, part / parts), between(a, b, (part + 1) / parts));
    if (!(grade <= STEEPEST.street)) return false;
  }
  const [east, north] = [b.x - a.x, b.y - a.y].map((run) => ((run / length) * width) / 2);
  const corners = [
    { x: a.x - east - north, y: a.y - north + east },
    { x: a.x - east + north, y: a.y - north - east },
    { x: b.x + east + north, y: b.y + north - east },
    { x: b.x + east - north, y: b.y + north + east },
  ];
  return (
    gradeBetween(land.field, corners[2], corners[3]) <= STEEPEST.across &&
    reliefIfDry(land, corners) < Infinity &&
    isOpen(land, a, b, width / 2)
  );
}

export function canBuildOn(land: Land, building: Building): boolean {
  const corners = footprintOf(building);
  const diagonal = distance(corners[0], corners[2]);
  const mostRelief = STEEPEST.building * Math.min(diagonal, 16);
  const [right, left] = [between(corners[0], corners[3], 0.5), between(corners[1], corners[2], 0.5)];
  return reliefIfDry(land, corners) <= mostRelief && isOpen(land, right, left, building.depth / 2);
}

function isOpen({ zones }: Land, a: Point, b: Point, margin: number): boolean {
  return zoneIndexOf(zones)
    .within(a, b, margin + 1)
    .every(({ rule }) => rule === 'cost');
}

/** From the lowest to the highest ground in a rectangle, or Infinity where any is wet or missing. */
function reliefIfDry({ field, waterLevel = -Infinity }: Land, [a, b, , d]: readonly Point[]): number {
  const step = clamp(field.spacing / 2, 2, 5);
  const [columns, rows] = [b, d].map((corner) => Math.ceil(distance(a, corner) / step));
  let [lowest, highest] = [Infinity, -Infinity];
  for (let row = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++) {
      const x = a.x + ((b.x - a.x) * column) / columns + ((d.x - a.x) * row) / rows;
      const y = a.y + ((b.y - a.y) * column) / columns + ((d.y - a.y) * row) / rows;
      const height = heightAt(field, x, y);
      if (!(height >= waterLevel + FREEBOARD)) return Infinity;
      lowest = Math.min(lowest, height);
      highest = Math.max(highest, height);
    }
  }
  return highest - lowest;
}
