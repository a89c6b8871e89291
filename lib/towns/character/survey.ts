import type { Point } from '../../geometry/point';
import { zoneIndexOf, type Land } from '../../land';
import { heightAt } from '../../terrain/height-field';
import { steepnessAt } from '../model/town-ground';

/** What a spot is good for. Fields are flat, woods grow on slopes, and ore shows in steep rock. */
export type Cover = 'water' | 'fields' | 'woods' | 'rock' | 'barred';

/** The share of the land round a town that each cover has. */
export interface Survey extends Record<Cover, number> {
  /** The share of that land which lies below the town. */
  prominence: number;
}

export const SURVEY_RADIUS = 700;
const STEPS = 10;
const STEEPEST = { fields: 0.12, woods: 0.42 };

export function coverAt({ field, waterLevel = -Infinity, zones }: Land, point: Point): Cover {
  const barrier = zoneIndexOf(zones).barrier(point, point, 'road');
  if (barrier?.rule === 'water' || heightAt(field, point.x, point.y) < waterLevel) return 'water';
  const slope = steepnessAt(field, point);
  if (barrier || Number.isNaN(slope)) return 'barred';
  return slope <= STEEPEST.fields ? 'fields' : slope <= STEEPEST.woods ? 'woods' : 'rock';
}

export function surveyAround(land: Land, centre: Point): Survey {
  const survey = { water: 0, fields: 0, woods: 0, rock: 0, barred: 0, prominence: 0 };
  const points = discAround(centre, SURVEY_RADIUS, STEPS);
  const level = heightAt(land.field, centre.x, centre.y);
  for (const point of points) {
    survey[coverAt(land, point)] += 1 / points.length;
    if (heightAt(land.field, point.x, point.y) < level - 1) survey.prominence += 1 / points.length;
  }
  return survey;
}

/** The points of a square lattice that lie in a disc, with `steps` from its middle to its rim. */
export function discAround({ x, y }: Point, radius: number, steps: number): Point[] {
  const offsets = Array.from({ length: 2 * steps + 1 }, (_, index) => index / steps - 1);
  return offsets.flatMap((north) =>
    offsets
      .filter((east) => east * east + north * north <= 1)
      .map((east) => ({ x: x + east * radius, y: y + north * radius })),
  );
}
