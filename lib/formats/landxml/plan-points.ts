import { biarc } from '../../geometry/plan-element';
import { poseAlong, type PlanElement, type Pose } from '../../geometry/plan-element';
import type { Point } from '../../geometry/point';
import { gapToSegment } from '../../geometry/segment';
import { whereTangentsMeet } from '../../geometry/plan-element';
import type { PlanPoint } from '../../road';

// A file lists elements, and a design is a list of intersection points. These turn the one into the other.

/** Metres. A joint that is further off the tangent is a corner. */
const OFF_TANGENT = 0.01;
/** Metres by which arcs may stray from the clothoid that they stand for. */
const ARC_TOLERANCE = 0.05;
const MOST_BIARCS = 8;
/** Radians. Past this, the tangents of a curve meet too far away. */
const WIDEST_TURN = (5 * Math.PI) / 6;
const LEAST_TURN = 1e-7;

/** A point for each arc, and a few for each clothoid. Laid without clothoids, they follow any line closely. */
export function pointsByArc(plan: readonly PlanElement[]): PlanPoint[] {
  const elements = plan.flatMap((element) => (element.type === 'clothoid' ? arcsFor(element) : [element]));
  return pointsOf(elements.map((element) => [element]));
}

/**
 * A point for each bend, with its least radius and the mean length of its two clothoids. A bend ends where the line
 * is straight, or turns the other way.
 */
export function pointsByBend(plan: readonly PlanElement[]): PlanPoint[] {
  const bends: PlanElement[][] = [];
  plan.forEach((element, index) => {
    if (index > 0 && plan[index - 1].endCurvature * element.startCurvature > 0) bends.at(-1)?.push(element);
    else bends.push([element]);
  });
  return pointsOf(bends);
}

function pointsOf(bends: readonly PlanElement[][]): PlanPoint[] {
  const joint = ({ x, y }: Point): PlanPoint => ({ x, y, radius: 0 });
  const [last] = bends[bends.length - 1].slice(-1);
  const all = [
    ...bends.flatMap((bend) => [joint(bend[0]), ...intersectionsOf(bend)]),
    joint(poseAlong(last, last.length)),
  ];
  const kept = [all[0]];
  for (let index = 1; index < all.length - 1; index++) {
    const point = all[index];
    if (point.radius > 0 || gapToSegment(kept[kept.length - 1], all[index + 1], point) > OFF_TANGENT)
      kept.push(point);
  }
  return [...kept, all[all.length - 1]];
}

function intersectionsOf(bend: readonly PlanElement[]): PlanPoint[] {
  const turn = bend.reduce((sum, element) => sum + turnOf(element), 0);
  if (turn < LEAST_TURN) return [];
  const radius =
    1 / Math.max(...bend.flatMap((each) => [each.startCurvature, each.endCurvature]).map(Math.abs));
  const parts = Math.ceil(turn / WIDEST_TURN);
  const easements = bend.filter(
    ({ type, startCurvature, endCurvature }) => type === 'clothoid' && startCurvature * endCurvature === 0,
  );
  const clothoid = easements.reduce((sum, { length }) => sum + length / 2, 0);
  return Array.from({ length: parts }, (_, part) => {
    const { x, y } = whereTangentsMeet(
      poseAfter(bend, (turn * part) / parts),
      poseAfter(bend, (turn * (part + 1)) / parts),
    );
    return {
      x: bend[0].x + x,
      y: bend[0].y + y,
      radius,
      clothoid,
      ...(parts === 2 && part === 0 && { hairpin: true }),
    };
  });
}

/** Where a bend has turned by so much, measured from its start so that large coordinates cost no precision. */
function poseAfter(bend: readonly PlanElement[], turn: number): Pose {
  let pose = { x: 0, y: 0, heading: bend[0].heading };
  let left = turn;
  for (const element of bend) {
    if (left <= 0) break;
    const [from, to] = [element.startCurvature, element.endCurvature].map(Math.abs);
    const reached = Math.sqrt(Math.max(0, from ** 2 + (2 * left * (to - from)) / element.length));
    const along = left >= turnOf(element) * (1 - 1e-9) ? element.length : (2 * left) / (from + reached);
    pose = poseAlong({ ...element, ...pose }, along);
    left -= turnOf(element);
  }
  return pose;
}

function turnOf({ startCurvature, endCurvature, length }: PlanElement): number {
  return (Math.abs(startCurvature + endCurvature) * length) / 2;
}

/** One biarc strays by about Δκ L² / 324, and that falls with the cube of their number. */
function arcsFor(clothoid: PlanElement): PlanElement[] {
  const { s, length, startCurvature, endCurvature } = clothoid;
  const stray = (Math.abs(endCurvature - startCurvature) * length ** 2) / 324;
  const needed = Math.max(1, Math.cbrt(stray / ARC_TOLERANCE), turnOf(clothoid));
  const count = Math.min(MOST_BIARCS, Math.ceil(needed));
  const step = length / count;
  return Array.from({ length: count }, (_, index) =>
    biarc(poseAlong(clothoid, index * step), poseAlong(clothoid, (index + 1) * step), s + index * step),
  ).flat();
}
