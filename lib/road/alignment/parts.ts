// Cuts a line into parts, and joins them again, without moving any of it.
import { closestApproach } from '../../geometry/nearest-on-line';
import { ahead, fromBearing, toBearing } from '../../geometry/angle';
import { clamp } from '../../geometry/clamp';
import { distance, type Point } from '../../geometry/point';
import { cos, sin } from '../../geometry/trig';
import type { DesignWaypoint } from '../design-input';
import type { Reach, Road } from '../road';
import { spiralLengthOf, type Standard } from '../standard';
import type { Alignment, PlanPoint, ProfilePoint } from './alignment';
import { layPlan, planAt, tangentsOf } from './plan';
import { layProfile, profileAt } from './profile';

/** Metres of station that are only rounding. */
const NOTHING = 1e-6;
/** Metres within which two points are one. */
const SAME = 1e-3;

/** The shortest reach round this one whose ends are in no curve, in plan or in profile. Only there can a line be cut. */
export function cuttableReach({ plan, profile }: Alignment, standard: Standard, { from, to }: Reach): Reach {
  const tangents = tangentsOf(plan, standard);
  const length = layPlan(plan, spiralLengthOf(standard)).length;
  const { points } = layProfile(profile, length);
  const plain = points.slice(1).flatMap((next, index) => {
    const grade = { from: points[index].s + points[index].length / 2, to: next.s - next.length / 2 };
    return tangents
      .map(({ s, length: run }) => ({ from: Math.max(s, grade.from), to: Math.min(s + run, grade.to) }))
      .filter((both) => both.to > both.from - NOTHING);
  });
  const [before, after] = [plain.findLast((each) => each.from <= from), plain.find((each) => each.to >= to)];
  return {
    from: before ? clamp(Math.min(from, before.to), 0, length) : 0,
    to: after ? clamp(Math.max(to, after.from), 0, length) : length,
  };
}

/** Where a part that was cut from a road lies on it. */
export function reachOf({ plan }: Alignment, { alignment }: Road, standard: Standard): Reach {
  // Its ends are on the road's tangents, so those give their stations exactly.
  const tangents = tangentsOf(alignment.plan, standard).flatMap((tangent) => [
    tangent,
    { ...ahead(tangent, tangent.heading, tangent.length), s: tangent.s + tangent.length },
    null,
  ]);
  const [first, last] = [plan[0], plan[plan.length - 1]].map((end) => closestApproach(tangents, end).s);
  return cuttableReach(alignment, standard, { from: first + 10 * NOTHING, to: last - 10 * NOTHING });
}

/** Whether a part is that very part of a road. */
export function liesOn(part: Alignment, road: Road, standard: Standard): boolean {
  const own = partOf(road.alignment, standard, reachOf(part, road, standard));
  const isSame = (a: readonly Point[], b: readonly Point[]): boolean =>
    a.length === b.length && a.every((point, index) => distance(point, b[index]) < SAME);
  const [levels, ownLevels] = [part, own].map(({ profile }) => profile.map(({ s, z }) => ({ x: s, y: z })));
  return isSame(part.plan, own.plan) && isSame(levels, ownLevels);
}

/** The part of a line between two stations on its straights. A vertical curve there is cut into two that follow on. */
export function partOf(alignment: Alignment, standard: Standard, { from, to }: Reach): Alignment {
  const plan = layPlan(alignment.plan, spiralLengthOf(standard));
  const profile = layProfile(alignment.profile, plan.length);
  const tangents = tangentsOf(alignment.plan, standard);
  const pointAfter = (s: number): number =>
    (tangents.findLast((tangent) => tangent.s <= s + 2 * NOTHING) ?? tangents[0]).ahead;
  const planEnd = (s: number): PlanPoint => {
    const { x, y } = planAt(plan.elements, s);
    return { x, y, radius: 0 };
  };
  const profileEnd = (s: number): ProfilePoint => ({ s, z: profileAt(profile.elements, s).z, length: 0 });
  const inner = profile.points.slice(1, -1).flatMap((point): ProfilePoint[] => {
    const [begin, end] = [point.s - point.length / 2, point.s + point.length / 2];
    if (begin > from - SAME && end < to + SAME) return point.s > from && point.s < to ? [point] : [];
    const [first, last] = [Math.max(begin, from), Math.min(end, to)];
    const { z, grade } = profileAt(profile.elements, first);
    const length = last - first;
    return length > SAME ? [{ s: first + length / 2, z: z + (grade * length) / 200, length }] : [];
  });
  return {
    plan: [planEnd(from), ...plan.points.slice(pointAfter(from), pointAfter(to)), planEnd(to)],
    profile: [profileEnd(from), ...inner, profileEnd(to)].map((point) => ({ ...point, s: point.s - from })),
  };
}

/** Where a road must begin or end to meet one end of a part, `lead` metres further out along its tangent and grade. */
export function tieInTo(
  { plan, profile }: Alignment,
  standard: Standard,
  end: 'start' | 'goal',
  lead = 0,
): DesignWaypoint {
  const { elements, length } = layPlan(plan, spiralLengthOf(standard));
  const [s, out] = end === 'start' ? [0, -lead] : [length, lead];
  const pose = planAt(elements, s);
  const { z, grade } = profileAt(layProfile(profile, length).elements, s);
  const level = z + (grade * out) / 100;
  return { ...ahead(pose, pose.heading, out), heading: toBearing(pose.heading), level, grade };
}

/** A line, and where its fixed parts lie on it. */
export interface Joined {
  alignment: Alignment;
  fixed: Reach[];
}

/** One line of parts that follow on, with or without a straight between them. A fixed part does not move. */
export function joinParts(
  parts: readonly { alignment: Alignment; isFixed: boolean }[],
  standard: Standard,
): Joined {
  const fixed: Reach[] = [];
  const plan: PlanPoint[] = [];
  const profile: ProfilePoint[] = [];
  let [s, last] = [0, parts[0].alignment.plan[0] as Point];
  parts.forEach(({ alignment, isFixed }, index) => {
    const laid = layPlan(alignment.plan, spiralLengthOf(standard));
    const own = { plan: laid.points, profile: layProfile(alignment.profile, laid.length).points };
    const [before, after] = [parts[index - 1], parts[index + 1]];
    if (!isFixed && before) meet(own, 'start', tieInTo(before.alignment, standard, 'goal'));
    if (!isFixed && after) meet(own, 'goal', tieInTo(after.alignment, standard, 'start'));
    s += distance(last, own.plan[0]);
    const kept = [before ? 1 : 0, after ? -1 : undefined];
    plan.push(...own.plan.slice(...kept));
    profile.push(...own.profile.slice(...kept).map((point) => ({ ...point, s: s + point.s })));
    if (isFixed) fixed.push({ from: s, to: s + laid.length });
    s += laid.length;
    last = own.plan[own.plan.length - 1];
  });
  return { alignment: { plan, profile }, fixed };
}

/** A search meets a tie-in only nearly. This puts the first points from that end on its very tangent and grade. */
function meet({ plan, profile }: Alignment, end: 'start' | 'goal', tieIn: DesignWaypoint): void {
  const [outer, inner] = end === 'start' ? [0, 1] : [-1, -2];
  const heading = fromBearing(tieIn.heading ?? 0);
  const [point] = plan.slice(inner);
  const along = (point.x - tieIn.x) * cos(heading) + (point.y - tieIn.y) * sin(heading);
  if (plan.length > 2) Object.assign(point, ahead(tieIn, heading, along));
  const [[from], [to]] = [profile.slice(outer), profile.slice(inner)];
  if (profile.length > 2) to.z = from.z + ((tieIn.grade ?? 0) * (to.s - from.s)) / 100;
}
