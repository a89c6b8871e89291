import type { Point3 } from '../../geometry/point';
import { heightAt, type HeightField } from '../../terrain/height-field';

/** The inside of a tunnel as it is drawn, in metres: two walls, and half an ellipse over them. */
export interface Bore {
  halfWidth: number;
  wall: number;
  rise: number;
}

/** Metres: of the walkway at each side, and of the concrete round the bore. */
export const WALKWAY = 0.7;
export const SHELL = 0.8;
/** A portal stands this many metres out from the hill, so that it is clear of the ground however that is drawn. */
export const PORTAL_LENGTH = 4;

export function boreOf(roadWidth: number): Bore {
  return { halfWidth: roadWidth / 2 + WALKWAY, wall: 2.6, rise: Math.min(4.6, 2 + 0.225 * roadWidth) };
}

/** Whether the ground there is too low to cover a tunnel, as it is towards the ends of a trace's. */
export function isShallow(field: HeightField, { x, y, z }: Point3, roadWidth: number): boolean {
  const { halfWidth, wall, rise } = boreOf(roadWidth);
  const around = [0, -halfWidth, halfWidth].flatMap((out) => [
    heightAt(field, x + out, y),
    heightAt(field, x, y + out),
  ]);
  return Math.min(...around) < z + wall + rise + SHELL;
}
