import { distance, type Point } from '../../geometry/point';
import { heightAt } from '../../terrain/height-field';
import { clearOfObstacles } from '../obstacle-words';
import { waypointName } from '../waypoints';
import { zoneIndexOf } from '../zone-index';
import type { DeadEnd } from './corridor/dead-end';
import { endsOf, type Brief } from './problem';
import type { DesignNotFound } from './result';
import type { Road } from './road/road';

/** Why no road can leave the start or reach the goal, whatever its line. Null where one can. */
export function endFault(brief: Brief): DesignNotFound | null {
  const { land, standard, waypoints } = brief;
  for (const [index, end] of endsOf(brief).entries()) {
    const name = index === 0 ? 'The start' : 'The goal';
    const isUnderground = heightAt(land.field, end.x, end.y) - end.z >= standard.minCover;
    const zone = zoneIndexOf(land.zones)
      .within(end, end, standard.width / 2)
      .find(({ rule }) => rule === 'avoid');
    let reason: string | undefined;
    if (zone && !isUnderground)
      reason = `${name} lies in the zone "${zone.name}", or within half a road's width of it, and that zone is to be avoided.`;
    else if (end.z < (land.waterLevel ?? -Infinity) && !isUnderground)
      reason = `${name} lies in water: it is below the water level of ${land.waterLevel} m.`;
    else if (Math.abs(100 * (end.slope ?? 0)) > standard.maxGrade)
      reason = `${name} asks for a grade above the limit of ${standard.maxGrade} %.`;
    if (reason) return { status: 'no-route', reason, leg: index * (waypoints.length - 2) };
  }
  return null;
}

export function blocked(
  { land, standard, waypoints }: Brief,
  { leg, reached, isByCurves }: DeadEnd,
): DesignNotFound {
  const between = `from ${waypointName(leg, waypoints.length)} to ${waypointName(leg + 1, waypoints.length)}`;
  const curves = isByCurves ? ` and the least radius of ${standard.minRadius} m` : '';
  const reason = `No road ${between} keeps within the grade limit of ${standard.maxGrade} %${curves}${clearOfObstacles(land)}.`;
  return { status: 'no-route', reason, leg, reached };
}

/** For a road that breaks a rule, with `lead` to say what road that is. */
export function broken({ waypoints }: Brief, road: Road, lead: string): DesignNotFound {
  const [{ from, message }, ...others] = road.breaches;
  const more =
    others.length > 0
      ? ` There ${others.length > 1 ? `are ${others.length} more places` : 'is 1 more place'}.`
      : '';
  const passedAt = (via: Point): number =>
    road.stations.reduce((a, b) => (distance(b, via) < distance(a, via) ? b : a)).s;
  const leg = waypoints.slice(1, -1).filter((via) => passedAt(via) < from).length;
  const after = leg > 0 ? `, after ${waypointName(leg, waypoints.length)}` : '';
  return {
    status: 'no-route',
    reason: `${lead} breaks a rule at ${Math.round(from)} m${after}. ${message}${more}`,
    leg,
  };
}
