import { clamp } from '../geometry/clamp';
import { distance, type Point } from '../geometry/point';
import { InputError } from '../input-error';
import { zoneIndexOf, type Land } from '../land';
import { depthOf, heightAt, widthOf } from '../terrain/height-field';
import { MinHeap } from '../queue/min-heap';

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
  const frontier = new MinHeap();
  const meet = (column: number, row: number): void => {
    const at = clamp(row, 0, rows - 1) * columns + clamp(column, 0, columns - 1);
    if (!isMet[at]) frontier.push(weightedDistance(placeOf(at), pulls), at);
    isMet[at] = 1;
  };

  meet(Math.round((ideal.x - field.west) / cell), Math.round((ideal.y - field.south) / cell));
  while (frontier.size > 0) {
    const at = frontier.pop();
    if (isBuildable(land, placeOf(at))) return placeOf(at);
    for (const { x, y } of AROUND) meet((at % columns) + x, Math.floor(at / columns) + y);
  }
  throw new InputError(
    `A hub needs dry, open ground no steeper than ${HUB_GROUND.steepest} %, and this terrain has none.`,
  );
}

export interface Pull extends Point {
  weight: number;
}

const MOST_STEPS = 2000;
/** Metres. */
const SETTLED = 1e-4;

export function weightedDistance(from: Point, pulls: readonly Pull[]): number {
  return pulls.reduce((sum, pull) => sum + pull.weight * distance(from, pull), 0);
}

/** The point with the least weighted distance to all, by Weiszfeld's steps. Some weight must be above 0. */
export function weberPoint(pulls: readonly Pull[]): Point {
  // The steps only creep towards an answer that lies on one of the points, so those are tested first.
  const holder = pulls.find((pull) => pullOn(pull, pulls).isHeld);
  if (holder) return { x: holder.x, y: holder.y };

  const total = pulls.reduce((sum, { weight }) => sum + weight, 0);
  let point = {
    x: pulls.reduce((sum, { x, weight }) => sum + weight * x, 0) / total,
    y: pulls.reduce((sum, { y, weight }) => sum + weight * y, 0) / total,
  };
  for (let count = 0; count < MOST_STEPS; count++) {
    const { step } = pullOn(point, pulls);
    point = { x: point.x + step.x, y: point.y + step.y };
    if (Math.abs(step.x) + Math.abs(step.y) < SETTLED) break;
  }
  return point;
}

/** A point is held where the weight that stands on it outdoes the pull of all the others. */
function pullOn(point: Point, pulls: readonly Pull[]): { step: Point; isHeld: boolean } {
  let [east, north, stiffness, resting] = [0, 0, 0, 0];
  for (const pull of pulls) {
    const gap = distance(point, pull);
    if (gap < SETTLED) {
      resting += pull.weight;
      continue;
    }
    east += (pull.weight * (pull.x - point.x)) / gap;
    north += (pull.weight * (pull.y - point.y)) / gap;
    stiffness += pull.weight / gap;
  }
  return {
    step: { x: east / stiffness, y: north / stiffness },
    isHeld: east * east + north * north <= resting * resting,
  };
}
