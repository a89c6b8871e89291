import { elementAt } from '../../geometry/plan-element';
import type { ProfileElement, ProfilePoint } from './alignment';

export interface Profile {
  /** As built. */
  points: ProfilePoint[];
  elements: ProfileElement[];
}

/** Metres. */
const NOTHING = 1e-6;
/** Metres. A change of grade is never quite a corner, so that it has an element and a K. */
const SHORTEST_CURVE = 0.001;

/** Turns intersection points into elements, stretched to the plan's length. Curves that overlap are cut down. */
export function layProfile(drawn: readonly ProfilePoint[], planLength: number): Profile {
  const points = makeRoom(stretched(drawn, planLength));
  const elements: ProfileElement[] = [];
  for (let index = 1; index < points.length; index++) {
    const from = points[index - 1];
    const to = points[index];
    const grade = gradeBetween(from, to);
    const straight = to.s - from.s - (from.length + to.length) / 2;
    if (straight > NOTHING || points.length === 2) {
      const start = { s: from.s + from.length / 2, z: from.z + (grade * from.length) / 200 };
      elements.push({ type: 'grade', ...start, length: straight, startGrade: grade, endGrade: grade });
    }
    if (index === points.length - 1) break;
    const endGrade = gradeBetween(to, points[index + 1]);
    const start = { s: to.s - to.length / 2, z: to.z - (grade * to.length) / 200 };
    elements.push({
      type: endGrade < grade ? 'crest' : 'sag',
      ...start,
      length: to.length,
      startGrade: grade,
      endGrade,
    });
  }
  return { points, elements };
}

/** The road's level, and its grade in percent. */
export function profileAt(elements: readonly ProfileElement[], s: number): { z: number; grade: number } {
  const element = elementAt(elements, s);
  const along = s - element.s;
  const share = element.length > 0 ? Math.max(0, Math.min(1, along / element.length)) : 0;
  const grade = element.startGrade + (element.endGrade - element.startGrade) * share;
  return { z: element.z + ((element.startGrade + grade) * along) / 200, grade };
}

/** Each grade, in percent, from one intersection point to the next. */
export function gradesOf(elements: readonly ProfileElement[]): { from: number; to: number; grade: number }[] {
  const last = elements[elements.length - 1];
  const grades = [{ from: 0, to: last.s + last.length, grade: elements[0].startGrade }];
  for (const { type, s, length, endGrade } of elements) {
    if (type === 'grade') continue;
    grades[grades.length - 1].to = s + length / 2;
    grades.push({ from: s + length / 2, to: last.s + last.length, grade: endGrade });
  }
  return grades;
}

/** Percent. */
export function gradeBetween(from: { s: number; z: number }, to: { s: number; z: number }): number {
  return to.s > from.s ? (100 * (to.z - from.z)) / (to.s - from.s) : 0;
}

/** From station 0 to `length`, without the points that are out of order. */
function stretched(points: readonly ProfilePoint[], length: number): ProfilePoint[] {
  const first = points[0];
  const last = points[points.length - 1];
  const scale = length / (last.s - first.s);
  const kept = [{ s: 0, z: first.z, length: 0 }];
  for (const point of points.slice(1, -1)) {
    const s = (point.s - first.s) * scale;
    if (s > kept[kept.length - 1].s + SHORTEST_CURVE && s < length - SHORTEST_CURVE) {
      kept.push({ s, z: point.z, length: Math.max(SHORTEST_CURVE, point.length) });
    }
  }
  return [...kept, { s: length, z: last.z, length: 0 }];
}

function makeRoom(points: readonly ProfilePoint[]): ProfilePoint[] {
  const share = (a: ProfilePoint, b: ProfilePoint): number =>
    Math.min(1, (2 * (b.s - a.s)) / (a.length + b.length));
  return points.map((point, index) => {
    if (point.length === 0) return point;
    const room = Math.min(share(points[index - 1], point), share(point, points[index + 1]));
    return { ...point, length: room * point.length };
  });
}
