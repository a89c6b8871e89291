import { gradeBetween, layProfile, profileAt, type ProfileElement, type ProfilePoint } from '../../road';

/** Metres between the points of a profile that follows the ground. */
const GROUND_STEP = 100;
/** Metres. */
const SHORTEST = 0.0005;

/** A file's profile by its own stations, with its end grades carried on as far as the plan goes. */
export function layOver(profile: readonly ProfilePoint[], length: number): ProfileElement[] {
  const carried = (end: ProfilePoint, grade: number, s: number): ProfilePoint => ({
    s,
    z: end.z + (grade * (s - end.s)) / 100,
    length: 0,
  });
  const [first, second] = profile;
  const [lastButOne, last] = profile.slice(-2);
  const start = carried(first, gradeBetween(first, second), Math.min(0, first.s));
  const end = carried(last, gradeBetween(lastButOne, last), Math.max(length, last.s));
  const { elements } = layProfile([start, ...profile.slice(1, -1), end], end.s - start.s);
  return elements.map((element) => ({ ...element, s: element.s + start.s }));
}

/** The points from station 0 to `length`. What is left of a parabola is a parabola, so a cut changes no level. */
export function pointsWithin(elements: readonly ProfileElement[], length: number): ProfilePoint[] {
  const curves = elements.flatMap((element) => {
    const [from, to] = [Math.max(0, element.s), Math.min(length, element.s + element.length)];
    if (element.type === 'grade' || to - from < SHORTEST) return [];
    const { z, grade } = profileAt([element], from);
    return [{ s: (from + to) / 2, z: z + (grade * (to - from)) / 200, length: to - from }];
  });
  const end = (s: number): ProfilePoint => ({ s, z: profileAt(elements, s).z, length: 0 });
  return [end(0), ...curves, end(length)];
}

/** Holes in the ground are spanned. */
export function pointsOnGround(groundAt: (s: number) => number, length: number): ProfilePoint[] {
  const steps = Math.ceil(length / GROUND_STEP);
  return Array.from({ length: steps + 1 }, (_, index) => {
    const s = (length * index) / steps;
    return { s, z: groundAt(s), length: index % steps === 0 ? 0 : length / steps };
  }).filter(({ z }) => !Number.isNaN(z));
}
