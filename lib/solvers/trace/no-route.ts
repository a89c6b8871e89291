import { rulesInWords, traceLimits } from '../rule-words';
import { waypointName, zoneIndexOf } from '../../land';
import { SLACK } from './costs';
import type { Lattice } from './lattice';
import type { TraceProblem } from './problem';

/** A sentence that says why no road can touch a waypoint's node, or null where one can. */
export function standingFault(
  { land, waypoints }: TraceProblem,
  lattice: Lattice,
  index: number,
): string | null {
  const name = waypointName(index, waypoints.length);
  const node = lattice.nearestNode(waypoints[index]);
  const nearest = `The lattice node nearest to ${name}`;
  if (Number.isNaN(lattice.heights[node])) return `${nearest} is in a hole, where the terrain has no height.`;

  const zones = zoneIndexOf(land.zones);
  const point = lattice.pointOf(node);
  const zone = zones.barrier(point, point, 'road');
  if (zone) {
    const isWithin = zones.barrier(waypoints[index], waypoints[index], 'road') === zone;
    const subject = isWithin ? `${name[0].toUpperCase()}${name.slice(1)}` : nearest;
    const what = zone.rule === 'water' ? 'is water' : 'is to be avoided';
    return `${subject} lies in the zone "${zone.name}", which ${what}.`;
  }
  if (land.waterLevel !== undefined && lattice.heights[node] < land.waterLevel - SLACK) {
    return `${nearest} lies in water: its ground is below the water level of ${land.waterLevel} m.`;
  }
  return null;
}

/** Why the leg from waypoint `leg` has no route. `byTurns` where it would have one if turns were free. */
export function noRouteReason(
  problem: TraceProblem,
  lattice: Lattice,
  leg: number,
  byTurns: boolean,
): string {
  const { land, waypoints, settings } = problem;
  const between = `from ${waypointName(leg, waypoints.length)} to ${waypointName(leg + 1, waypoints.length)}`;
  const fault = standingFault(problem, lattice, leg) ?? standingFault(problem, lattice, leg + 1);
  if (fault) return `There is no route ${between}. ${fault}`;

  const limits = traceLimits(land.field, settings.maxGrade, byTurns ? settings.maxTurn : undefined);
  return `No route ${between} keeps ${rulesInWords(land, limits)}.`;
}
