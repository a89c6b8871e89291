import { distance, lengthThrough, type Point } from '../../geometry/point';
import { barsRoads, waypointName } from '../../land';
import { legInWords, MAX_ROAD_LENGTH, type DesignInput, type LegStructure, type Road } from '../../road';
import { mayBeSteeper, rulesInWords } from '../no-route';
import type { DeadEnd } from './corridor/find-corridor';
import type { DesignNotFound } from './problem';
import { climbInWords, gapToEdge, lengthToClimb } from './waypoint-faults';

const KEPT_TO: Record<LegStructure, string> = {
  tunnel: 'in a tunnel between its approaches',
  bridge: 'on a bridge between its approaches',
  noTunnel: 'out of tunnels',
  none: 'to the ground with no structure',
};

/** The limits of the standard that may have stood in a road's way. */
export function designLimits({ land, standard, waypoints }: DesignInput, isByCurves: boolean): string[] {
  const mayLeaveGround =
    waypoints.some(({ level, grade }) => (level ?? grade) !== undefined) ||
    land.waterLevel !== undefined ||
    land.zones.some(barsRoads);
  const isByGrade = mayLeaveGround || mayBeSteeper(land.field, standard.maxGrade);
  return [
    ...(isByGrade ? [`the grade limit of ${standard.maxGrade} %`] : []),
    ...(isByCurves ? [`the least radius of ${standard.minRadius} m`] : []),
  ];
}

export function blocked(input: DesignInput, { leg, reached, isByCurves }: DeadEnd): DesignNotFound {
  const { land, standard, waypoints } = input;
  const between = legInWords(leg, waypoints.length);
  const { structure, corridor } = waypoints[leg].leg ?? {};
  const ends = waypoints.slice(leg, leg + 2);
  const hasHeading = ends.some(({ heading }) => heading !== undefined);
  const roomToTurn = 2 * standard.minRadius + standard.width;
  const others = [
    structure !== undefined && KEPT_TO[structure],
    corridor !== undefined && 'to its corridor',
    hasHeading && 'to the heading that is asked for',
    ends.some((end) => gapToEdge(land.field, end) < roomToTurn) && 'on the terrain',
    isByCurves && 'out of its own way',
  ].filter((words) => words !== false);
  const rules = rulesInWords(land, designLimits(input, isByCurves || hasHeading), others);
  const reason = `${climbLead(input)}No road ${between} was found that keeps ${rules}.`;
  return { status: 'no-route', reason, leg, reached };
}

/** Where every line that was found is too long. `shortest` is in metres. */
export function tooLong(input: DesignInput, shortest: number): DesignNotFound {
  const reason =
    `${climbLead(input)}The shortest line that was found is ${Math.ceil(shortest / 1000)} km long, ` +
    `and a design may be ${MAX_ROAD_LENGTH / 1000} km long. Split the route.`;
  return { status: 'no-route', reason, leg: 0 };
}

/** Where there were lines, but none became a road that keeps the rules. */
export function unbuilt(input: DesignInput, nearest?: Road): DesignNotFound {
  const lead = `${climbLead(input)}No road that keeps every rule was found.`;
  return nearest
    ? broken(input, nearest, `${lead} The nearest`)
    : { status: 'no-route', reason: lead, leg: 0 };
}

/** A road that must wind to gain its height fails for that, whichever rule its bends then break. */
function climbLead(input: DesignInput): string {
  return lengthToClimb(input) > lengthThrough(input.waypoints) ? `${climbInWords(input)}. ` : '';
}

/** For a road that breaks a rule, with `lead` to say what road that is. */
export function broken({ waypoints }: DesignInput, road: Road, lead: string): DesignNotFound {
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
