import { clamp } from '../geometry/clamp';
import type { Point } from '../geometry/point';
import { InputError } from '../input-error';
import { depthOf, heightAt, widthOf } from '../terrain/height-field';
import { zoneIndexOf, type Land } from '../land';
import { MinHeap } from './queue/min-heap';
import { weberPoint, weightedDistance, type Pull } from './weber-point';

/** A hub needs this much room all round, m, on ground no steeper than this many percent. */
export const HUB_GROUND = { radius: 20, steepest: 12 };
const MOST_CELLS = 1024;
const AROUND = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => ({ x, y }))).filter(({ x, y }) => x || y);

export interface Hub extends Point {
  /** The Weber point itself, which differs where nothing can be built on it. */
  ideal: Point;
}

/** The buildable place with the least weighted distance, as the crow flies. */
export function findHub(land: Land, pulls: readonly Pull[]): Hub {
  if (!pulls.some(({ weight }) => weight > 0))
    throw new InputError('Give at least one site a weight above 0.');
  const ideal = weberPoint(pulls);
  return { ...(isBuildable(land, ideal) ? ideal : bestBuildable(land, pulls, ideal)), ideal };
}

export function isBuildable({ field, waterLevel = -Infinity, zones }: Land, point: Point): boolean {
  const { radius, steepest } = HUB_GROUND;
  const level = heightAt(field, point.x, point.y);
  // A hole's NaN fails each of these comparisons.
  const isLevelAndDry = AROUND.every(({ x, y }) => {
    const share = radius / Math.sqrt(x * x + y * y);
    const height = heightAt(field, point.x + x * share, point.y + y * share);
    return Math.min(height, level) >= waterLevel && Math.abs(height - level) <= (radius * steepest) / 100;
  });
  return (
    isLevelAndDry &&
    zoneIndexOf(zones)
      .within(point, point, radius)
      .every(({ rule }) => rule === 'cost')
  );
}

/** The weighted distance is convex, so a flood from its lowest point meets places in order of it. */
function bestBuildable(land: Land, pulls: readonly Pull[], ideal: Point): Point {
  const { field } = land;
  const cell = Math.max(HUB_GROUND.radius / 2, Math.max(widthOf(field), depthOf(field)) / MOST_CELLS);
  const [columns, rows] = [widthOf(field), depthOf(field)].map((side) => Math.floor(side / cell) + 1);
  const placeOf = (at: number): Point => ({
    x: field.west + (at % columns) * cell,
    y: field.south + Math.floor(at / columns) * cell,
  });
  const isMet = new Uint8Array(columns * rows);
  const shore = new MinHeap();
  const meet = (column: number, row: number): void => {
    const at = clamp(row, 0, rows - 1) * columns + clamp(column, 0, columns - 1);
    if (!isMet[at]) shore.push(weightedDistance(placeOf(at), pulls), at);
    isMet[at] = 1;
  };

  meet(Math.round((ideal.x - field.west) / cell), Math.round((ideal.y - field.south) / cell));
  while (shore.size > 0) {
    const at = shore.pop();
    if (isBuildable(land, placeOf(at))) return placeOf(at);
    for (const { x, y } of AROUND) meet((at % columns) + x, Math.floor(at / columns) + y);
  }
  throw new InputError(
    `A hub needs dry, open ground no steeper than ${HUB_GROUND.steepest} %, and this terrain has none.`,
  );
}
