// Lines that a lattice is too coarse to find: along today's road, down a narrow corridor, or as it was before.
import { costModelOf } from '../../cost';
import { nearestOnLine } from '../../geometry/nearest-on-line';
import { distance, type Point, type Point3 } from '../../geometry/point';
import { pointsAt } from '../../land';
import { endsOf, type DesignInput } from '../../road';
import { heightAt } from '../../terrain/height-field';
import type { TaskRequest } from './candidates';
import { search } from './effort';
import type { DesignProblem } from './problem';

/** In base prices of a metre: what one costs more away from today's road, in the search that looks for it. */
const STRAYING = 6;

export function suggestedLines(input: DesignProblem, steps: number): TaskRequest[] {
  const straying = STRAYING * Math.max(1, costModelOf(input).base);
  const middle = downTheMiddle(input);
  return [
    ...(input.land.existing ? [{ search: { ...search(24, 4000, 0, 3), straying } }] : []),
    ...(input.suggested ? [{ drawn: input.suggested }] : []),
    ...(middle ? [{ drawn: middle }] : []),
  ].map((from) => ({ from, steps, isBuilt: false }));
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
