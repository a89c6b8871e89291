import { clamp } from '../../geometry/clamp';
import { poseAlong, type PlanElement } from '../../geometry/plan-element';
import { distance, type Point } from '../../geometry/point';
import { InputError } from '../../input-error';
import { clothoidAt } from '../bank';
import { hasElementRules, spiralLengthOf, type Standard } from '../standard';
import type { Alignment, PlanPoint, ProfilePoint } from './alignment';
import { curveAt, curvesOf, hairpinAt, type Curve } from './curve';
import { layPlan, tangentAfter, tangentsOf, type Plan, type Tangent } from './plan';
import { gradeBetween, layProfile } from './profile';

// What a planner can do to a line. An `index` is that of an inner point: the ends belong to the waypoints.

export interface Insertion {
  alignment: Alignment;
  index: number;
}

/** Metres between two points of a profile, at least. */
export const LEAST_GAP = 1;
/** Of a new point's curve, in least radii. */
const NEW_RADIUS = 2;
/** Metres or radians. Elements that differ by less are the same. */
const SAME = 1e-6;
const MOST_HAIRPIN_TRIES = 200;

export function movePlanPoint(
  line: Alignment,
  standard: Standard,
  index: number,
  { x, y }: Point,
): Alignment {
  return withPlan(line, standard, line.plan.with(index, { ...line.plan[index], x, y }));
}

/** The point goes on the tangent nearest to station `s`, so the road stays where it is until it is moved. */
export function insertPlanPoint(line: Alignment, standard: Standard, s: number): Insertion {
  const along = (tangent: Tangent): number => clamp(s - tangent.s, 0, tangent.length);
  const gap = (tangent: Tangent): number => Math.abs(tangent.s + along(tangent) - s);
  const nearest = tangentsOf(line.plan, standard).reduce((a, b) => (gap(b) < gap(a) ? b : a));
  const { x, y } = poseAlong(nearest, along(nearest));
  const index = nearest.ahead;
  if (Math.min(distance({ x, y }, line.plan[index - 1]), distance({ x, y }, line.plan[index])) < LEAST_GAP) {
    throw new InputError('There is a point here already. Move the cursor along the road first.');
  }
  const plan = line.plan.toSpliced(
    index,
    0,
    withRadius({ x, y, radius: 0 }, standard, NEW_RADIUS * standard.minRadius),
  );
  return { alignment: { ...line, plan }, index };
}

/** What is left of a hairpin becomes an ordinary curve. */
export function removePlanPoint(line: Alignment, standard: Standard, index: number): Alignment {
  const { x, y, radius, clothoid } = line.plan[index - 1];
  const before = { x, y, radius, ...(clothoid !== undefined && { clothoid }) };
  return withPlan(line, standard, line.plan.toSpliced(index - 1, 2, before));
}

export function setRadius(line: Alignment, standard: Standard, index: number, radius: number): Alignment {
  const first = hairpinHolding(line.plan, index);
  const asked = line.plan.with(first ?? index, withRadius(line.plan[first ?? index], standard, radius));
  if (first === undefined) return withPlan(line, standard, asked, index);

  const plan = withHairpinRadius(asked, first, radius, spiralLengthOf(standard));
  const edited = plan && withPlan(line, standard, plan);
  if (edited && layPlan(edited.plan, spiralLengthOf(standard)).points.at(first)?.hairpin) return edited;
  throw new InputError(
    `No hairpin of ${radius} m fits between these tangents. Move the points beside it first.`,
  );
}

/** The two points of a hairpin move apart or together, about their middle, until their curve has this radius. */
function withHairpinRadius(
  drawn: PlanPoint[],
  first: number,
  radius: number,
  spiral: number,
): PlanPoint[] | undefined {
  let plan = drawn;
  for (let tries = 0; tries < MOST_HAIRPIN_TRIES; tries++) {
    const curve = hairpinAt(plan, first, plan[first].clothoid ?? spiral);
    if (!curve) break;
    if (Math.abs(curve.radius - radius) < 1e-9 * radius) return plan;
    const spread = (radius / curve.radius - 1) / 2;
    const awayFrom = (point: PlanPoint, other: Point): PlanPoint => ({
      ...point,
      x: point.x + spread * (point.x - other.x),
      y: point.y + spread * (point.y - other.y),
      radius,
    });
    const [a, b] = [plan[first], plan[first + 1]];
    plan = plan.toSpliced(first, 2, awayFrom(a, b), awayFrom(b, a));
  }
  return undefined;
}

/** Under rules for a line's elements, a new radius gets the clothoids that they give it. */
function withRadius(point: PlanPoint, standard: Standard, radius: number): PlanPoint {
  return { ...point, radius, ...(hasElementRules(standard) && { clothoid: clothoidAt(standard, radius) }) };
}

/** The index of the first point of the hairpin that a point is part of, if it is part of one. */
export function hairpinHolding(plan: readonly PlanPoint[], index: number): number | undefined {
  return [index - 1, index].find((first) => plan[first].hairpin);
}

/** The point stays between its neighbours. */
export function moveProfilePoint(
  line: Alignment,
  standard: Standard,
  index: number,
  { s, z }: Pick<ProfilePoint, 's' | 'z'>,
): Alignment {
  const [before, point, after] = line.profile.slice(index - 1, index + 2);
  const [least, most] = [Math.min(point.s, before.s + LEAST_GAP), Math.max(point.s, after.s - LEAST_GAP)];
  const moved = line.profile.with(index, { ...point, s: clamp(s, least, most), z });
  return { ...line, profile: keepingK(moved, standard, index - 1, index + 1) };
}

/** The point goes on the grade at station `s`. It gets a curve once it is moved off that grade. */
export function insertProfilePoint(line: Alignment, s: number): Insertion {
  const index = line.profile.findIndex((point) => point.s > s);
  if (index < 1 || Math.min(s - line.profile[index - 1].s, line.profile[index].s - s) < LEAST_GAP) {
    throw new InputError('There is a point here already. Move the cursor along the road first.');
  }
  const before = line.profile[index - 1];
  const z = before.z + (gradeBetween(before, line.profile[index]) * (s - before.s)) / 100;
  return { alignment: { ...line, profile: line.profile.toSpliced(index, 0, { s, z, length: 0 }) }, index };
}

export function removeProfilePoint(line: Alignment, standard: Standard, index: number): Alignment {
  return { ...line, profile: keepingK(line.profile.toSpliced(index, 1), standard, index - 1, index) };
}

export function setCurveLength(line: Alignment, index: number, length: number): Alignment {
  return { ...line, profile: line.profile.with(index, { ...line.profile[index], length }) };
}

/**
 * Carries the profile over to another plan. Its points keep their stations before the change, keep their
 * distance from the goal after it, and share out the difference within it.
 */
function withPlan(line: Alignment, standard: Standard, drawn: PlanPoint[], typed?: number): Alignment {
  const plan = giveWay(drawn, standard, typed);
  const [old, laid] = [line.plan, plan].map((points) => layPlan(points, spiralLengthOf(standard)));
  const from = sharedLength(old.elements, laid.elements);
  const tail = Math.min(sharedLength(backwards(old), backwards(laid)), old.length - from, laid.length - from);
  const to = old.length - tail;
  const gain = laid.length - old.length;
  const { points } = layProfile(line.profile, old.length);
  const carried = points.map((point, index) => {
    const isAfter = point.s >= to || index === points.length - 1;
    const share = index === 0 ? 0 : isAfter ? 1 : Math.max(0, point.s - from) / (to - from || 1);
    return { ...point, s: point.s + share * gain };
  });
  const first = points.findLastIndex(({ s }) => s <= from);
  const last = points.findLastIndex(({ s }) => s < to) + 1;
  return { plan, profile: keepingK(carried, standard, first, last) };
}

/** How far two lines run together from their start, m. */
function sharedLength(these: readonly PlanElement[], those: readonly PlanElement[]): number {
  let shared = 0;
  for (const [index, a] of these.entries()) {
    const b = those.at(index);
    if (!b) break;
    const length = Math.min(a.length, b.length);
    const part = (along: number): boolean => distance(poseAlong(a, along), poseAlong(b, along)) > SAME;
    if ([0, length / 2, length].some(part)) break;
    shared += length;
    if (Math.abs(a.length - b.length) > SAME) break;
  }
  return shared;
}

function backwards({ elements }: Plan): PlanElement[] {
  return elements.toReversed().map((element) => {
    const { x, y, heading } = poseAlong(element, element.length);
    const curvatures = { startCurvature: -element.endCurvature, endCurvature: -element.startCurvature };
    return { ...element, x, y, heading: heading + Math.PI, ...curvatures };
  });
}

/** Lengthens the curves from `first` to `last` that are too sharp, as far as their neighbours leave room. */
function keepingK(points: ProfilePoint[], standard: Standard, first: number, last: number): ProfilePoint[] {
  const kept = [...points];
  for (let index = Math.max(1, first); index <= Math.min(points.length - 2, last); index++) {
    const [before, point, after] = kept.slice(index - 1, index + 2);
    const change = gradeBetween(point, after) - gradeBetween(before, point);
    const byK = Math.abs(change) * (change < 0 ? standard.crestK : standard.sagK);
    const needed = Math.max(byK, Math.abs(change) > SAME ? (standard.minVerticalCurve ?? 0) : 0);
    const room = Math.min(2 * (point.s - before.s) - before.length, 2 * (after.s - point.s) - after.length);
    kept[index] = { ...point, length: Math.max(point.length, Math.min(needed, room)) };
  }
  return kept;
}

/**
 * Curves that overlap are cut down in proportion, which takes a tight one below the least radius while its
 * sweeping neighbour has plenty to spare. Here the wider gives way first. Point `typed` keeps its radius.
 */
export function giveWay(drawn: PlanPoint[], standard: Standard, typed?: number): PlanPoint[] {
  const spiral = spiralLengthOf(standard);
  const built = layPlan(drawn, spiral).points;
  if (built.length !== drawn.length) return drawn;
  const canGive = ({ first, last }: Curve): boolean => first === last && first !== typed;
  const isCrushed = (curve: Curve): boolean =>
    curve.last > curve.first
      ? !built[curve.first].hairpin
      : built[curve.first].radius <
        Math.min(curve.radius, canGive(curve) ? standard.minRadius : Infinity) - SAME;

  const plan = [...drawn];
  const curves = curvesOf(drawn, spiral);
  for (let index = 1; index < curves.length; index++) {
    const pair = curves.slice(index - 1, index + 1);
    const cappedAt = (cap: number): Curve[] =>
      pair.map((curve) =>
        canGive(curve) && curve.radius > cap
          ? curveAt(drawn, curve.first, cap, drawn[curve.first].clothoid ?? spiral)
          : curve,
      );
    const fits = ([before, after]: Curve[]): boolean => tangentAfter(drawn, before, after, 0).length >= 0;
    if (fits(pair) || !pair.some(isCrushed)) continue;

    let cap = standard.minRadius;
    for (let tooWide = Math.max(...pair.map(({ radius }) => radius)); tooWide - cap > SAME;) {
      const middle = (cap + tooWide) / 2;
      if (fits(cappedAt(middle))) cap = middle;
      else tooWide = middle;
    }
    curves.splice(index - 1, 2, ...cappedAt(cap));
  }
  for (const { first, radius } of curves.filter(canGive)) plan[first] = { ...plan[first], radius };
  return plan;
}
