import type { Point } from '../../geometry/point';
import { heightAt, type HeightField } from '../../terrain/height-field';
import type { BuiltLine } from './built-line';

/** In rotor diameters. */
const [LENGTH, WIDTH] = [0.36, 0.22];
const PIECES = 8;
/** Metres. A road that ends on the pad is drawn over it. */
const SUNK = 0.08;

/** A turbine's level gravel pad, which lies along the slope. Undefined where there is no ground. */
export function padOf(field: HeightField, { x, y }: Point, rotorDiameter: number): BuiltLine | undefined {
  const z = heightAt(field, x, y) - SUNK;
  if (Number.isNaN(z)) return undefined;
  const [length, width] = [LENGTH, WIDTH].map((share) => Math.max(4, share * rotorDiameter));
  const riseTowards = (east: number, north: number): number =>
    heightAt(field, x + east, y + north) - heightAt(field, x - east, y - north) || 0;
  const uphill = Math.atan2(riseTowards(0, width / 2), riseTowards(width / 2, 0));
  const points = Array.from({ length: PIECES + 1 }, (_, piece) => {
    const s = (piece * length) / PIECES;
    const along = s - length / 2;
    return { s, x: x - along * Math.sin(uphill), y: y + along * Math.cos(uphill), z, kind: 'road' as const };
  });
  return { points, width, cutSlope: 1, fillSlope: 1.5, isPaved: false };
}
