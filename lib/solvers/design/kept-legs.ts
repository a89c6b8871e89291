// A kept leg parts a route. Each part between is a design of its own, tied in at its ends.
import { closestApproach } from '../../geometry/nearest-on-line';
import { distance, type Point, type Point3 } from '../../geometry/point';
import {
  endsOf,
  isBetter,
  joinParts,
  legInWords,
  liesOn,
  partOf,
  reachOf,
  SHORTEST_ROAD,
  toleranceOf,
  type Alignment,
  type DesignInput,
  type DesignWaypoint,
  type Joined,
  type Road,
  type Standard,
} from '../../road';
import { waypointName } from '../../land';
import { Candidates, type SolveOptions } from './candidates';
import { between, endMeeting } from './mend/window';
import { broken } from './no-road';
import type { DesignNotFound, DesignProblem, DesignProgress, DesignResult } from './problem';

type Solve = (problem: DesignProblem, options: SolveOptions) => Promise<DesignResult>;

/** From one waypoint to a later one, by their indexes. */
interface Part {
  first: number;
  last: number;
  kept?: Alignment;
}

/** One way to join the parts. */
interface Try {
  /** Metres that each leaves between its curves and a kept line's. */
  straight: number;
  /** The road that the kept lines came from. */
  earlier?: Road;
  /** A part whose ends have not moved is taken from that, where it is known to fit. */
  isReused?: boolean;
}

/** Metres by which an end may have moved. */
const SAME_END = 0.05;

/** A part knows nothing of the curve beyond its end. So it is tried with each straight that they may need between them. */
export function straightsToTry({ minTangentSame = 0, minTangentReverse = 0 }: Standard): number[] {
  return [...new Set([0, minTangentReverse, minTangentSame])].sort((a, b) => a - b);
}

/** On other threads where there are any. Only a line with a fixed part is mended. */
export async function buildAll(
  input: DesignInput,
  lines: readonly Joined[],
  { execute }: SolveOptions,
): Promise<Road[]> {
  const results = await new Candidates(input, { execute }, 1).run(lines.map((joined) => ({ joined })));
  return results.map(({ road, fault }) => {
    if (!road) throw new Error(fault);
    return road;
  });
}

export async function solveAroundKept(
  problem: DesignProblem,
  options: SolveOptions,
  solve: Solve,
): Promise<DesignResult> {
  const { waypoints, standard } = problem;
  const parts = partsOf(waypoints);
  const moved = parts.map((part) => movedFault(waypoints, part)).find((fault) => fault);
  if (moved) return moved;
  const sources = waypoints.flatMap(({ leg }) =>
    leg?.keptFrom ? { alignment: leg.keptFrom, fixed: [] } : [],
  );
  const earlier = (await buildAll(problem, sources, options)).filter((road) =>
    parts.every(({ kept }) => !kept || liesOn(kept, road, standard)),
  );
  let fraction = 0;
  const report = (progress: DesignProgress): void =>
    options.report?.({ fraction: (fraction = Math.max(fraction, progress.fraction)) });

  const roads = earlier.filter(isSound);
  let fault: DesignNotFound | undefined;
  const tries = straightsToTry(standard).flatMap((straight): Try[] => [
    { straight, earlier: earlier.at(0) },
    ...earlier.slice(0, 1).map((road) => ({ straight, earlier: road, isReused: true })),
  ]);
  for (const each of tries) {
    const lines = await solveParts(problem, parts, each, { ...options, report }, solve);
    const built = 'reason' in lines ? [] : await buildAll(problem, lines, options);
    fault ??=
      'reason' in lines
        ? lines
        : isSound(built[0])
          ? undefined
          : broken(problem, built[0], 'With the line that is kept, the road');
    const [best, ...alternatives] = built.filter(isSound);
    if (best)
      return {
        status: 'ok',
        road: [best, ...roads].reduce((a, b) => (isBetter(b, a) ? b : a)),
        alternatives,
      };
    if (roads.length > 0 || ('reason' in lines && earlier.length === 0)) break;
  }
  if (roads.length > 0) return { status: 'ok', road: roads[0], alternatives: [] };
  return fault as DesignNotFound;
}

/** The parts, joined: with the best road for each, and then with each alternative for the longest. */
async function solveParts(
  problem: DesignProblem,
  parts: readonly Part[],
  { straight, earlier, isReused }: Try,
  { execute, report }: SolveOptions,
  solve: Solve,
): Promise<Joined[] | DesignNotFound> {
  const { waypoints, standard } = problem;
  const free = parts.filter(({ kept }) => !kept);
  const spanOf = ({ first, last }: Part): number => distance(waypoints[first], waypoints[last]);
  const longest = free.toSorted((a, b) => spanOf(b) - spanOf(a)).at(0);
  const lines: Alignment[][] = parts.map(({ kept }) => (kept ? [kept] : []));
  for (const [done, part] of free.entries()) {
    const index = parts.indexOf(part);
    const own = waypoints.slice(part.first, part.last + 1);
    const [before, after] = [parts[index - 1]?.kept, parts[index + 1]?.kept];
    const asBefore =
      earlier && isReused && partBetween(earlier, standard, before ?? own[0], after ?? own[own.length - 1]);
    if (asBefore) {
      lines[index] = [asBefore];
      continue;
    }
    if (before) own[0] = { ...endMeeting(before, standard, 'goal', straight), leg: own[0].leg };
    if (after) own[own.length - 1] = endMeeting(after, standard, 'start', straight);
    if (distance(own[0], own[own.length - 1]) < SHORTEST_ROAD) return tooShort(waypoints, part);
    const alone = { ...problem, waypoints: own, alternatives: part === longest ? problem.alternatives : 0 };
    const found = await solve(
      { ...alone, suggested: earlier && betweenEnds(alone, earlier) },
      { execute, report: ({ fraction }) => report?.({ fraction: (done + fraction) / free.length }) },
    );
    if (found.status !== 'ok') return partFault(waypoints, part, found);
    lines[index] = [found.road, ...found.alternatives].map(({ alignment }) => alignment);
  }
  return Array.from({ length: Math.max(...lines.map(({ length }) => length)) }, (_, rank) =>
    joinParts(
      lines.map((each, index) => ({ alignment: each[rank] ?? each[0], isFixed: !!parts[index].kept })),
      standard,
    ),
  );
}

/** Between two kept lines, or one and an end. Undefined where that end is no longer the road's. */
function partBetween(
  road: Road,
  standard: Standard,
  before: Alignment | Point,
  after: Alignment | Point,
): Alignment | undefined {
  const { stations, length, alignment } = road;
  const hasMoved = (end: Alignment | Point, station: Point): boolean =>
    'x' in end && distance(end, station) > SAME_END;
  if (hasMoved(before, stations[0]) || hasMoved(after, stations[stations.length - 1])) return undefined;
  return partOf(alignment, standard, {
    from: 'x' in before ? 0 : reachOf(before, road, standard).to,
    to: 'x' in after ? length : reachOf(after, road, standard).from,
  });
}

/** The stations of a road between those nearest to the input's ends, with those ends. */
export function betweenEnds(input: DesignInput, { stations }: Road): Point3[] {
  const [start, goal] = endsOf(input);
  const [from, to] = [start, goal].map((end) => closestApproach(stations, end).s);
  return between(
    start,
    stations.filter(({ s }) => s > from && s < to),
    goal,
  );
}

function isSound({ breaches }: Road): boolean {
  return breaches.length === 0;
}

function partsOf(waypoints: readonly DesignWaypoint[]): Part[] {
  const parts: Part[] = [];
  waypoints.slice(0, -1).forEach(({ leg: { kept } = {} }, first) => {
    const previous = parts.at(-1);
    if (previous && !previous.kept && !kept) previous.last++;
    else parts.push({ first, last: first + 1, kept });
  });
  return parts;
}

function movedFault(
  waypoints: readonly DesignWaypoint[],
  { first, last, kept }: Part,
): DesignNotFound | undefined {
  const ends = kept ? [kept.plan[0], kept.plan[kept.plan.length - 1]] : [];
  const moved = [first, last].find((index, end) => {
    const isVia = index > 0 && index < waypoints.length - 1;
    return kept && distance(ends[end], waypoints[index]) > (isVia ? toleranceOf(waypoints[index]) : SAME_END);
  });
  if (moved === undefined) return undefined;
  const reason = `The line that is kept ${legInWords(first, waypoints.length)} no longer reaches ${waypointName(moved, waypoints.length)}. Move that back, or release the line.`;
  return { status: 'no-route', reason, leg: first };
}

function tooShort(waypoints: readonly DesignWaypoint[], { first }: Part): DesignNotFound {
  const reason = `There is no room for a road ${legInWords(first, waypoints.length)}, beside the line that is kept.`;
  return { status: 'no-route', reason, leg: first };
}

function partFault(
  { length }: readonly DesignWaypoint[],
  { first, last }: Part,
  fault: DesignNotFound,
): DesignNotFound {
  const ends = [first, last].map((index) => waypointName(index, length));
  const reason = `The part from ${ends[0]} to ${ends[1]} has to meet the line that is kept, and is searched as a route of its own. ${fault.reason}`;
  return { ...fault, reason, leg: first + fault.leg };
}
