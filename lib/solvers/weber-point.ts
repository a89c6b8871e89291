import { distance, type Point } from '../geometry/point';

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
