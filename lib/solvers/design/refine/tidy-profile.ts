// What an engineer does to a profile by eye: drops idle curves, gives flat cuttings a fall, and closes slivers of grade.
import {
  enclosedLength,
  endsOf,
  gradeBetween,
  hasElementRules,
  UNDRAINED,
  type DesignInput,
  type ProfilePoint,
  type Road,
  type Standard,
  type Station,
} from '../../../road';
import type { StageParameters } from '../objective/stage';

/** A point is idle where it lies this many metres from the line between its neighbours, or changes the grade so little. */
const IDLE = { rise: 0.03, grade: 0.05 };
/** Metres of grade between two curves that are none. */
export const SLIVER = 0.1;
/** Metres. A grade this short between two curves is not worth setting out. */
const SHORT_GRADE = 3;
/** Of the limits of `UNDRAINED`. A grade that nearly reaches them may do so in the next descent. */
const NEARLY = 0.6;
/** Metres by which the ends of a flat grade may have to move before it gets a summit instead. */
const MOST_TILT = 1;

/** The profile that a round of the descent starts from. */
export function tidied(
  { input, limits }: StageParameters,
  { alignment: { profile }, stations }: Road,
): ProfilePoint[] {
  const points = hasElementRules(input.standard) ? withoutIdlePoints(input, profile) : profile;
  const { minGrade = 0, minVerticalCurve = 0 } = input.standard;
  const draining = drainingGrades(input, stations, points);
  return points.flatMap((from, index) => {
    const to = points.at(index + 1);
    if (!to || draining[index] === 0) return [from];
    const [begin, end] = [from.s + from.length / 2, to.s - to.length / 2];
    const length = Math.max(minVerticalCurve + 1, (2.1 * minGrade) / 100 / limits.crest);
    const tilt = ((minGrade - Math.abs(gradeBetween(from, to))) / 100) * (to.s - from.s);
    const isHeld = index === 0 && index === points.length - 2;
    if (tilt <= (isHeld ? 0 : MOST_TILT) || end - begin < length) return [from];
    const s = (begin + end) / 2;
    const z = Math.max(from.z + (minGrade / 100) * (s - from.s), to.z + (minGrade / 100) * (to.s - s));
    return [from, { s, z, length }];
  });
}

/** For each grade, the way that it must fall to drain: 1 or −1 as it climbs or not, and 0 where it need not. */
export function drainingGrades(
  input: DesignInput,
  stations: readonly Station[],
  points: readonly ProfilePoint[],
): number[] {
  const [start, goal] = endsOf(input);
  return points.slice(1).map((to, index) => {
    const from = points[index];
    const isTiedIn =
      (index === 0 && start.slope !== undefined) || (index === points.length - 2 && goal.slope !== undefined);
    if (input.standard.minGrade === undefined || isTiedIn) return 0;
    const enclosed = enclosedLength(stations, { from: from.s, to: to.s }, NEARLY * UNDRAINED.depth);
    return enclosed > NEARLY * UNDRAINED.length ? (to.z < from.z ? -1 : 1) : 0;
  });
}

/** Where two curves all but meet, the second is made as long as lets them. No grade changes. */
export function withoutSlivers(standard: Standard, points: readonly ProfilePoint[]): ProfilePoint[] {
  const closed = [...points];
  for (let index = 1; hasElementRules(standard) && index < points.length - 1; index++) {
    const [before, point] = [closed[index - 1], points[index]];
    const straight = point.s - before.s - (before.length + point.length) / 2;
    if (Math.abs(straight) < SLIVER) closed[index] = { ...point, length: point.length + 2 * straight };
  }
  return closed;
}

/** Closes each short grade between two curves, by lengthening the one of them that has room on its other side. */
export function withShortGradesClosed(profile: readonly ProfilePoint[]): ProfilePoint[] {
  const points = profile.map((point) => ({ ...point }));
  const gradeAfter = (index: number): number => {
    const [from, to] = [points[index], points[index + 1]];
    return to.s - from.s - (from.length + to.length) / 2;
  };
  for (let index = 0; index < points.length - 1; index++) {
    const gap = gradeAfter(index);
    if (gap < 1e-6 || gap > SHORT_GRADE) continue;
    if (index > 0 && gradeAfter(index - 1) > gap + SHORT_GRADE) points[index].length += 2 * gap;
    else if (index + 2 < points.length && gradeAfter(index + 1) >= gap) points[index + 1].length += 2 * gap;
  }
  return points;
}

/** No two neighbours go at once, and enough stay to meet the grades at the ends. */
function withoutIdlePoints(input: DesignInput, points: readonly ProfilePoint[]): ProfilePoint[] {
  const least = 2 + 2 * Number(endsOf(input).some(({ slope }) => slope !== undefined));
  const kept = [points[0]];
  for (let index = 1; index < points.length - 1; index++) {
    const [before, point, after] = points.slice(index - 1, index + 2);
    const rise = point.z - before.z - (gradeBetween(before, after) / 100) * (point.s - before.s);
    const isIdle =
      Math.abs(rise) < IDLE.rise ||
      Math.abs(gradeBetween(point, after) - gradeBetween(before, point)) < IDLE.grade;
    if (!isIdle || kept[kept.length - 1] !== before || kept.length + points.length - index <= least)
      kept.push(point);
  }
  return [...kept, points[points.length - 1]];
}
