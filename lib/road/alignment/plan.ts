import { headingOf } from '../../geometry/angle';
import {
  curvatureAlong,
  elementAt,
  poseAlong,
  type PlanElement,
  type Pose,
} from '../../geometry/plan-element';
import { distance } from '../../geometry/point';
import { cos, sin } from '../../geometry/trig';
import { spiralLengthOf, type Standard } from '../standard';
import type { PlanPoint } from './alignment';
import { curveAt, curvesOf, elementsOfCurve, lengthOfCurve, turnAt, type Curve } from './curve';

export interface Plan {
  /** As built. */
  points: PlanPoint[];
  curves: Curve[];
  elements: PlanElement[];
  length: number;
}

/** Metres. */
const NOTHING = 1e-6;
/** The share of its length that a clothoid keeps before the radius has to give way. */
const LEAST_SPIRAL = 0.25;

/** Turns intersection points into elements. Curves that overlap are cut down, so the line is always smooth. */
export function layPlan(drawn: readonly PlanPoint[], spiral: number): Plan {
  const points = withoutSpikes(withoutRepeats(drawn));
  const curves = makeRoom(points, spiral);
  const elements: PlanElement[] = [];
  let s = 0;
  for (let index = 0; index <= curves.length; index++) {
    const before = index > 0 ? curves[index - 1] : undefined;
    const tangent = tangentAfter(points, before, curves.at(index), s);
    if (tangent.length > NOTHING || curves.length === 0) {
      elements.push(tangent);
      s += tangent.length;
    }
    if (index === curves.length) break;
    elements.push(...elementsOfCurve(points, curves[index], s));
    s += lengthOfCurve(curves[index]);
  }
  return { points: asBuilt(points, curves), curves, elements, length: s };
}

/** The straight between two curves, or a curve and an end. Its length is negative where they overlap. */
export function tangentAfter(
  points: readonly PlanPoint[],
  before: Curve | undefined,
  after: Curve | undefined,
  s: number,
): PlanElement {
  const from = points[before?.last ?? 0];
  const to = points[after?.first ?? points.length - 1];
  const heading = headingOf(from, to);
  const taken = before?.tangentOut ?? 0;
  return {
    type: 'tangent',
    s,
    length: distance(from, to) - taken - (after?.tangentIn ?? 0),
    x: from.x + taken * cos(heading),
    y: from.y + taken * sin(heading),
    heading,
    startCurvature: 0,
    endCurvature: 0,
  };
}

export function planAt(elements: readonly PlanElement[], s: number): Pose & { curvature: number } {
  const element = elementAt(elements, s);
  const { x, y, heading } = poseAlong(element, s - element.s);
  return { x, y, heading, curvature: curvatureAlong(element, s - element.s) };
}

function withoutRepeats(points: readonly PlanPoint[]): PlanPoint[] {
  const goal = points[points.length - 1];
  const kept = [points[0]];
  for (const point of points.slice(1, -1)) {
    if (Math.min(distance(point, kept[kept.length - 1]), distance(point, goal)) > NOTHING) kept.push(point);
  }
  return [...kept, goal];
}

/** No curve fits where a line goes back the way it came. */
function withoutSpikes(points: PlanPoint[]): PlanPoint[] {
  const spike = points.findIndex(
    (_, index) =>
      index > 0 && index < points.length - 1 && Math.PI - Math.abs(turnAt(points, index)) < NOTHING,
  );
  return spike < 0 ? points : withoutSpikes(withoutRepeats(points.toSpliced(spike, 1)));
}

function makeRoom(points: readonly PlanPoint[], spiral: number): Curve[] {
  let curves = curvesOf(points, spiral);
  // A hairpin's radius is not free, so one that has no room becomes two ordinary curves.
  for (;;) {
    const cramped = curves.findIndex(
      (curve, index) => curve.last > curve.first && roomFor(points, curves, index) < 1,
    );
    if (cramped < 0) break;
    const { first, last, radius } = curves[cramped];
    curves = curves.toSpliced(
      cramped,
      1,
      ...[first, last].map((index) => curveAt(points, index, radius, points[first].clothoid ?? spiral)),
    );
  }
  return curves.map((curve, index) => {
    const room = roomFor(points, curves, index);
    return room < 1 ? cutDown(points, curve, room * curve.tangentIn) : curve;
  });
}

/** The share of its tangents that a curve may keep, if its neighbours give up as much. */
function roomFor(points: readonly PlanPoint[], curves: readonly Curve[], index: number): number {
  const { first, last, tangentIn, tangentOut } = curves[index];
  const behind = tangentIn + (index > 0 ? curves[index - 1].tangentOut : 0);
  const ahead = tangentOut + (curves.at(index + 1)?.tangentIn ?? 0);
  const share = (room: number, needed: number): number => (needed > room + NOTHING ? room / needed : 1);
  return Math.min(
    share(distance(points[first - 1], points[first]), behind),
    share(distance(points[last], points[last + 1]), ahead),
  );
}

function cutDown(points: readonly PlanPoint[], { first, radius, spiral }: Curve, tangent: number): Curve {
  const shortest = curveAt(points, first, radius, LEAST_SPIRAL * spiral);
  if (shortest.tangentIn >= tangent) {
    // Scaled and not made anew: near a U-turn, even the least radius that `curveAt` gives has no room.
    const scale = tangent / shortest.tangentIn;
    const scaled = { radius: scale * radius, spiral: scale * shortest.spiral };
    return { ...shortest, ...scaled, tangentIn: tangent, tangentOut: tangent };
  }
  let fits = shortest.spiral;
  for (let tooLong = spiral; tooLong - fits > NOTHING;) {
    const middle = (fits + tooLong) / 2;
    if (curveAt(points, first, radius, middle).tangentIn > tangent) tooLong = middle;
    else fits = middle;
  }
  return curveAt(points, first, radius, fits);
}

function asBuilt(points: readonly PlanPoint[], curves: readonly Curve[]): PlanPoint[] {
  const built: PlanPoint[] = points.map(({ x, y }) => ({ x, y, radius: 0 }));
  for (const { first, last, radius, spiral, turn } of curves) {
    built[first].radius = built[last].radius = radius;
    const { clothoid } = points[first];
    // A curve that turns too little for its clothoids gets them back once it turns more.
    if (clothoid !== undefined)
      built[first].clothoid = built[last].clothoid = spiral < radius * Math.abs(turn) ? spiral : clothoid;
    if (last > first) built[first].hairpin = true;
  }
  return built;
}

export interface Tangent extends PlanElement {
  /** The index of the intersection point, or the goal, that it heads for. */
  ahead: number;
}

/** The straight before each curve and after the last, even where two curves leave it no length. */
export function tangentsOf(plan: readonly PlanPoint[], standard: Standard): Tangent[] {
  const { points, curves } = layPlan(plan, spiralLengthOf(standard));
  let s = 0;
  return [...curves, undefined].map((curve, index) => {
    const tangent = tangentAfter(points, index > 0 ? curves[index - 1] : undefined, curve, s);
    const length = Math.max(0, tangent.length);
    s += length + (curve ? lengthOfCurve(curve) : 0);
    return { ...tangent, length, ahead: curve?.first ?? points.length - 1 };
  });
}

/** The tangents that lead into and out of the curve at an inner point. */
export function tangentsBeside(plan: readonly PlanPoint[], standard: Standard, index: number): Tangent[] {
  const tangents = tangentsOf(plan, standard);
  const into = tangents.findLastIndex(({ ahead }) => ahead <= index);
  return tangents.slice(into, into + 2);
}

/** The station halfway round the curve at an inner point. */
export function stationOfCurve(plan: readonly PlanPoint[], standard: Standard, index: number): number {
  const [into, out = into] = tangentsBeside(plan, standard, index);
  return (into.s + into.length + out.s) / 2;
}
