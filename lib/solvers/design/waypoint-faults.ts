import { distance, type Point } from '../../geometry/point';
import { overstepOf, waypointName, zoneIndexOf } from '../../land';
import {
  CROSSING_HEADROOM,
  endsOf,
  legInWords,
  MAX_ROAD_LENGTH,
  OWN_STRETCH,
  SHORTEST_ROAD,
  toleranceOf,
  type DesignInput,
  type End,
} from '../../road';
import { depthOf, heightAt, widthOf, type HeightField } from '../../terrain/height-field';
import { canSetOut, isNearUnknownGround, openDirections } from './end-headings';
import type { DesignNotFound } from './problem';

/** Why the waypoints can have no road, whatever its line. It needs no search. Null where they may have one. */
export function waypointsFault(input: DesignInput): DesignNotFound | null {
  const [start, goal] = endsOf(input);
  const lastLeg = input.waypoints.length - 2;
  const faults: (readonly [reason: string | null, leg: number])[] = [
    [endFault(input, start, 'The start', 0), 0],
    [endFault(input, goal, 'The goal', Math.PI), lastLeg],
    ...input.waypoints
      .slice(1, -1)
      .map((_, leg) => [viaFault(input, leg + 1) ?? cornerFault(input, leg + 1), leg] as const),
    ...input.waypoints.slice(1).map((_, leg) => [corridorFault(input, leg), leg] as const),
    [meetingFault(input), lastLeg],
    [climbFault(input), 0],
  ];
  for (const [reason, leg] of faults) if (reason) return { status: 'no-route', reason, leg };
  return null;
}

/** Metres of road that it takes to get from the start's level to the goal's at the grade limit. */
export function lengthToClimb(input: DesignInput): number {
  const [start, goal] = endsOf(input);
  return (100 * Math.abs(goal.z - start.z)) / input.standard.maxGrade || 0;
}

/** A sentence on `lengthToClimb`, without its full stop. */
export function climbInWords(input: DesignInput): string {
  const [start, goal] = endsOf(input);
  const length = lengthToClimb(input);
  const road = length === Infinity ? 'an endless road' : `${lengthInWords(length)} of road`;
  return (
    `The start and the goal are ${lengthInWords(distance(start, goal))} apart and differ by ` +
    `${lengthInWords(Math.abs(goal.z - start.z))} in height, which takes ${road} at the grade limit of ${input.standard.maxGrade} %`
  );
}

/** Why no road of this width can set out from a point on the terrain. Null where one can. */
export function roomFault(field: HeightField, point: Point, width: number, subject: string): string | null {
  if (openDirections(field, point, width)) return null;
  return `${subject} is too near ${edgeOrHoleAt(field, point, width)} for a road ${width} m wide. Move it ${width / 2} m clear.`;
}

/** Metres from a point on the terrain to the nearest of its four sides. */
export function gapToEdge(field: HeightField, point: Point): number {
  const { x, y } = insetOf(field, point);
  return Math.min(x, y);
}

/** A point as it lies from the nearest corner of the terrain. */
function insetOf(field: HeightField, { x, y }: Point): Point {
  const [east, north] = [x - field.west, y - field.south];
  return { x: Math.min(east, widthOf(field) - east), y: Math.min(north, depthOf(field) - north) };
}

/** `turn` leads from the direction of travel to the one in which the road lies. */
function endFault({ land, standard }: DesignInput, end: End, name: string, turn: number): string | null {
  const { field, waterLevel } = land;
  const { width, minCover, maxGrade } = standard;
  const isUnderground = heightAt(field, end.x, end.y) - end.z >= minCover;
  const zone = zoneIndexOf(land.zones)
    .within(end, end, width / 2)
    .find(({ rule }) => rule === 'avoid');
  if (zone && !isUnderground)
    return `${name} lies in the zone "${zone.name}", or within half a road's width of it, and that zone is to be avoided.`;
  if (end.z < (waterLevel ?? -Infinity) && !isUnderground)
    return `${name} lies in water: it is below the water level of ${waterLevel} m.`;
  if (Math.abs(100 * (end.slope ?? 0)) > maxGrade)
    return `${name} asks for a grade above the limit of ${maxGrade} %.`;
  if (end.heading === undefined) return roomFault(field, end, width, name);
  if (!isNearUnknownGround(field, end, width) || canSetOut(field, end, end.heading + turn, width))
    return null;
  return `${name} asks for a heading in which a road ${width} m wide has no room beside ${edgeOrHoleAt(field, end, width)}.`;
}

function viaFault({ land, waypoints, standard: { width } }: DesignInput, index: number): string | null {
  const via = waypoints[index];
  const tolerance = toleranceOf(via);
  // The formation sweeps a disc as it passes, and wherever that lies within the tolerance it covers this one.
  if (2 * tolerance >= width || !isNearUnknownGround(land.field, via, width - 2 * tolerance)) return null;
  const name = waypointName(index, waypoints.length);
  return `A road ${width} m wide cannot pass within ${tolerance} m of ${name}, which is too near ${edgeOrHoleAt(land.field, via, width)}.`;
}

function corridorFault({ waypoints }: DesignInput, leg: number): string | null {
  const corridor = waypoints[leg].leg?.corridor;
  for (const index of corridor ? [leg, leg + 1] : []) {
    const outside = corridor ? overstepOf(corridor, waypoints[index]).distance : 0;
    const isVia = index > 0 && index < waypoints.length - 1;
    if (outside > (isVia ? toleranceOf(waypoints[index]) : 0))
      return `The corridor ${legInWords(leg, waypoints.length)} misses ${waypointName(index, waypoints.length)} by ${lengthInWords(outside)}. Widen it, or move that.`;
  }
  return null;
}

/** A road that enters the pocket between a corner of the terrain and the tightest curve in it cannot leave. */
function cornerFault({ land, waypoints, standard }: DesignInput, index: number): string | null {
  const { minRadius, width } = standard;
  const side = minRadius + width / 2;
  const via = waypoints[index];
  const inset = insetOf(land.field, via);
  const gap = distance(inset, { x: side, y: side }) - minRadius;
  const isNearEnd = [waypoints[0], waypoints[waypoints.length - 1]].some(
    (end) => distance(end, via) < Math.SQRT2 * side,
  );
  if (Math.max(inset.x, inset.y) >= side || isNearEnd || gap <= toleranceOf(via)) return null;
  const name = waypointName(index, waypoints.length);
  return `A curve of the least radius of ${minRadius} m cannot come within ${toleranceOf(via)} m of ${name}, which is in a corner of the terrain.`;
}

/** Ends within a width of each other are clear only as one short stretch, or one above the other. */
function meetingFault(input: DesignInput): string | null {
  const { width, minRadius } = input.standard;
  const [start, goal] = endsOf(input);
  const gap = distance(start, goal);
  if (gap >= width || Math.abs(goal.z - start.z) >= CROSSING_HEADROOM) return null;

  // A line that is longer than the tightest arc between its ends must go nearly all round that arc's circle.
  const arc = 2 * minRadius * Math.asin(Math.min(1, gap / (2 * minRadius)));
  const longest = 2 * Math.PI * minRadius - arc > OWN_STRETCH * width ? arc : OWN_STRETCH * width;
  const isOnTheWay = (via: Point): boolean =>
    distance(start, via) + distance(via, goal) - 2 * toleranceOf(via) <= longest;
  const advice = `Put them at least ${Math.ceil(1.25 * width + Math.abs(goal.z - start.z) / 2)} m apart, or make two routes.`;
  if (gap < SHORTEST_ROAD || !input.waypoints.slice(1, -1).every(isOnTheWay))
    return `The road would run into itself where it ends: the start and the goal are nearer than its width of ${width} m. ${advice}`;
  if (lengthToClimb(input) > longest + 0.01)
    return `${climbInWords(input)}. A road that went round would run into itself, as they are nearer than its width of ${width} m.`;
  return null;
}

function climbFault(input: DesignInput): string | null {
  if (lengthToClimb(input) <= MAX_ROAD_LENGTH) return null;
  return `${climbInWords(input)}. A design may be ${MAX_ROAD_LENGTH / 1000} km long.`;
}

function edgeOrHoleAt(field: HeightField, point: Point, width: number): string {
  return gapToEdge(field, point) < width ? 'the edge of the terrain' : 'a hole in the terrain';
}

function lengthInWords(metres: number): string {
  return metres < 1000
    ? `${Number(metres.toPrecision(3))} m`
    : `${Number((metres / 1000).toPrecision(3))} km`;
}
