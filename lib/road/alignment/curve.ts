import { wrapAngle } from '../../geometry/angle';
import { headingOf } from '../../geometry/angle';
import { poseAlong, type PlanElement } from '../../geometry/plan-element';
import { distance, type Point } from '../../geometry/point';
import { cos, sin, tan } from '../../geometry/trig';
import type { PlanPoint } from './alignment';

/** An arc between two tangents, with a clothoid at each end where `spiral` is above 0. */
export interface Curve {
  /** Indexes of its intersection points. They differ in a hairpin. */
  first: number;
  last: number;
  /** Of the tangent that leads in. */
  heading: number;
  /** Radians, positive to the left. */
  turn: number;
  radius: number;
  /** The length of each clothoid. */
  spiral: number;
  /** From where the curve begins to its first point, and from its last point to where it ends. */
  tangentIn: number;
  tangentOut: number;
}

/** Metres. It keeps the curvature of a corner finite. */
const LEAST_RADIUS = 0.01;
/** Radians that each point of a hairpin must turn. */
const LEAST_HAIRPIN_TURN = 0.05;

/** The curves as the points ask for them, whether or not they have room. `spiral` is for a point with no `clothoid`. */
export function curvesOf(points: readonly PlanPoint[], spiral: number): Curve[] {
  const curves: Curve[] = [];
  for (let index = 1; index < points.length - 1; index++) {
    const { radius, clothoid = spiral } = points[index];
    const hairpin =
      points[index].hairpin && index < points.length - 2 ? hairpinAt(points, index, clothoid) : null;
    curves.push(hairpin ?? curveAt(points, index, radius, clothoid));
    if (hairpin) index++;
  }
  return curves;
}

export function curveAt(
  points: readonly Point[],
  index: number,
  wantedRadius: number,
  wantedSpiral: number,
): Curve {
  const radius = Math.max(LEAST_RADIUS, wantedRadius);
  const turn = turnAt(points, index);
  const spiral = Math.min(wantedSpiral, radius * Math.abs(turn));
  const { shift, setback } = easement(radius, spiral);
  const tangent = (radius + shift) * tan(Math.abs(turn) / 2) + setback;
  const heading = headingOf(points[index - 1], points[index]);
  return {
    first: index,
    last: index,
    heading,
    turn,
    radius,
    spiral,
    tangentIn: tangent,
    tangentOut: tangent,
  };
}

/** The one curve that touches the three tangents at points `index` and `index + 1`. Null where none does. */
export function hairpinAt(points: readonly Point[], index: number, wantedSpiral: number): Curve | null {
  const turns = [turnAt(points, index), turnAt(points, index + 1)];
  const [a, b] = turns.map(Math.abs);
  if (turns[0] * turns[1] <= 0 || Math.min(a, b) < LEAST_HAIRPIN_TURN) return null;

  const gap = distance(points[index], points[index + 1]);
  const perRadius = tan(a / 2) + tan(b / 2);
  const perShift = 1 / sin(a) + 1 / sin(b);
  const spiralFor = (radius: number): number => Math.min(wantedSpiral, radius * (a + b));
  let radius = gap / perRadius;
  for (let tooSmall = 0, halvings = 0; wantedSpiral > 0 && halvings < 48; halvings++) {
    const middle = (tooSmall + radius) / 2;
    if (middle * perRadius + easement(middle, spiralFor(middle)).shift * perShift > gap) radius = middle;
    else tooSmall = middle;
  }
  if (!(radius > LEAST_RADIUS)) return null;

  const spiral = spiralFor(radius);
  const { shift, setback } = easement(radius, spiral);
  const tangent = (turn: number): number => setback + radius * tan(turn / 2) - shift / tan(turn);
  const heading = headingOf(points[index - 1], points[index]);
  const turn = turns[0] + turns[1];
  return {
    first: index,
    last: index + 1,
    heading,
    turn,
    radius,
    spiral,
    tangentIn: tangent(a),
    tangentOut: tangent(b),
  };
}

export function lengthOfCurve({ radius, turn, spiral }: Curve): number {
  return radius * Math.abs(turn) + spiral;
}

/** The clothoids and the arc of a curve that begins at station `s`. */
export function elementsOfCurve(points: readonly Point[], curve: Curve, s: number): PlanElement[] {
  const { heading, spiral, tangentIn } = curve;
  const curvature = Math.sign(curve.turn) / curve.radius;
  const parts = [
    ['clothoid', spiral, 0, curvature],
    ['arc', lengthOfCurve(curve) - 2 * spiral, curvature, curvature],
    ['clothoid', spiral, curvature, 0],
  ] as const;
  const { x, y } = points[curve.first];
  let pose = { x: x - tangentIn * cos(heading), y: y - tangentIn * sin(heading), heading };
  const elements: PlanElement[] = [];
  for (const [type, length, startCurvature, endCurvature] of parts) {
    if (length < 1e-9) continue;
    const element = {
      type,
      s,
      length,
      x: pose.x,
      y: pose.y,
      heading: pose.heading,
      startCurvature,
      endCurvature,
    };
    elements.push(element);
    pose = poseAlong(element, length);
    s += length;
  }
  return elements;
}

export function turnAt(points: readonly Point[], index: number): number {
  return wrapAngle(headingOf(points[index], points[index + 1]) - headingOf(points[index - 1], points[index]));
}

/**
 * How far a clothoid moves its arc off the tangent, and how far before the arc's own tangent point it begins.
 * Their series in the clothoid's angle θ take turns at the terms θⁿ / (n! (2n − 1)).
 */
function easement(radius: number, spiral: number): { shift: number; setback: number } {
  const angle = spiral / (2 * radius);
  let shift = 0;
  let setback = 0;
  for (let n = 1, power = radius * angle; Math.abs(power) > 1e-13; n += 2) {
    setback += power / (2 * n - 1);
    power *= angle / (n + 1);
    shift += power / (2 * n + 1);
    power *= -angle / (n + 2);
  }
  return { shift, setback };
}
