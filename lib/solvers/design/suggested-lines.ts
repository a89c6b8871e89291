// Lines that a lattice is too coarse to find: a sweep through the waypoints, along today's road, down a narrow corridor, or as it was before.
import { costModelOf } from '../../cost';
import { ahead, headingOf } from '../../geometry/angle';
import { nearestOnLine } from '../../geometry/nearest-on-line';
import { between, distance, lengthThrough, type Point, type Point3 } from '../../geometry/point';
import { pointsAt } from '../../land';
import { endsOf, type DesignInput } from '../../road';
import { heightAt } from '../../terrain/height-field';
import type { TaskRequest } from './candidates';
import { search, WIDE_BANDS } from './effort';
import type { DesignProblem } from './problem';
import { lengthToClimb } from './waypoint-faults';

/** In base prices of a metre: what one costs more away from today's road, in the search that looks for it. */
const STRAYING = 6;
const SWEEP_PIECES = 32;

export function suggestedLines(input: DesignProblem, steps: number): TaskRequest[] {
  const straying = STRAYING * Math.max(1, costModelOf(input).base);
  const middle = downTheMiddle(input);
  const starts = [
    ...(input.land.existing ? [{ search: { ...search(24, 4000, 0, 3), straying } }] : []),
    ...(input.suggested ? [{ drawn: input.suggested }] : []),
    ...(middle ? [{ drawn: middle }] : []),
  ];
  const mustWind = lengthToClimb(input) > lengthThrough(input.waypoints);
  return [
    ...starts.map((from) => ({ from, steps, isBuilt: false })),
    ...(mustWind
      ? []
      : [
          {
            from: { drawn: sweep(input) },
            bands: WIDE_BANDS,
            steps: steps / 2,
            isBuilt: false,
            isGuess: true,
          },
        ]),
  ];
}

/** Hermite curves through the waypoints, on one grade. Wide curves leave a lattice few ways to meet a tie-in or a via point. */
function sweep(input: DesignInput): Point3[] {
  const { waypoints } = input;
  const [start, goal] = endsOf(input);
  const last = waypoints.length - 1;
  const headings = waypoints.map((_, index) => {
    const given = index === 0 ? start.heading : index === last ? goal.heading : undefined;
    return given ?? headingOf(waypoints[Math.max(0, index - 1)], waypoints[Math.min(last, index + 1)]);
  });
  const points = waypoints.slice(1).flatMap((to, leg) => {
    const from = waypoints[leg];
    const reach = distance(from, to) / 3;
    const [out, into] = [ahead(from, headings[leg], reach), ahead(to, headings[leg + 1], -reach)];
    return Array.from({ length: SWEEP_PIECES }, (_, piece) => {
      const t = piece / SWEEP_PIECES;
      const [a, b, c] = [between(from, out, t), between(out, into, t), between(into, to, t)];
      return between(between(a, b, t), between(b, c, t), t);
    });
  });
  const line = [
    ...points.filter((point, index) => index === 0 || distance(point, points[index - 1]) > 0),
    goal,
  ];
  const length = lengthThrough(line);
  let along = 0;
  return line.map(({ x, y }, index) => {
    if (index > 0) along += distance(line[index - 1], line[index]);
    return { x, y, z: start.z + ((goal.z - start.z) * along) / length };
  });
}

/** On the ground. Undefined unless some leg is held to a strip. */
function downTheMiddle(input: DesignInput): Point3[] | undefined {
  const { waypoints, land } = input;
  if (!waypoints.some(({ leg }) => leg?.corridor?.geometry.type === 'LineString')) return undefined;
  const inner = waypoints.slice(1).flatMap((to, leg): Point[] => {
    const { geometry } = waypoints[leg].leg?.corridor ?? {};
    if (geometry?.type !== 'LineString') return [to];
    const line = pointsAt(geometry.coordinates);
    const [first, last] = [waypoints[leg], to].map(nearestOnLine(line)).map(({ segment }) => segment + 1);
    return [...(first <= last ? line.slice(first, last) : line.slice(last, first).reverse()), to];
  });
  const [start, goal] = endsOf(input);
  const onGround = inner.slice(0, -1).map(({ x, y }) => ({ x, y, z: heightAt(land.field, x, y) }));
  const isApart = (point: Point3, index: number): boolean =>
    Math.min(distance(point, index > 0 ? onGround[index - 1] : start), distance(point, goal)) > 1;
  const line = [start, ...onGround.filter(isApart), goal].map(({ x, y, z }) => ({ x, y, z }));
  return line.some(({ z }) => Number.isNaN(z)) ? undefined : line;
}
