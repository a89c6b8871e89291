import type { Point } from '../geometry/point';
import { InputError } from '../input-error';
import { covers, depthOf, heightAt, widthOf, type HeightField } from '../terrain/height-field';

/** What people call a waypoint: "the start", "via point 2", "the goal". */
export function waypointName(index: number, count: number): string {
  if (index === 0) return 'the start';
  return index === count - 1 ? 'the goal' : `via point ${index}`;
}

export function checkWaypoints(field: HeightField, waypoints: readonly Point[]): void {
  if (waypoints.length < 2) throw new InputError('A route needs at least two waypoints: a start and a goal.');
  waypoints.forEach((point, index) => {
    const fault = waypointFault(field, point, waypointName(index, waypoints.length));
    if (fault) throw new InputError(fault);
  });
}

/** A sentence that says why no waypoint can stand at `point`, or null where one can. */
export function waypointFault(field: HeightField, point: Point, name: string): string | null {
  const subject = `${name[0].toUpperCase()}${name.slice(1)} (${metres(point.x)}, ${metres(point.y)})`;
  if (!covers(field, point.x, point.y)) {
    const eastings = `${metres(field.west)} to ${metres(field.west + widthOf(field))}`;
    const northings = `${metres(field.south)} to ${metres(field.south + depthOf(field))}`;
    return `${subject} is off the terrain, which covers x ${eastings} and y ${northings}.`;
  }
  if (Number.isNaN(heightAt(field, point.x, point.y))) {
    return `${subject} is in a hole: the terrain has no height there.`;
  }
  return null;
}

function metres(value: number): string {
  return String(Number(value.toFixed(1)));
}
