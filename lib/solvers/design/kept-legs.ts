// A kept leg parts a route. Each part between is a design of its own, tied in at its ends.
import { distance } from '../../geometry/point';
import {
  DEFAULT_TOLERANCE,
  isBetter,
  joinParts,
  legInWords,
  SHORTEST_ROAD,
  tieInTo,
  toleranceOf,
  type Alignment,
  type DesignInput,
  type DesignWaypoint,
  type Road,
  type Standard,
} from '../../road';
import { waypointName } from '../../land';
import { Candidates, type SolveOptions } from './candidates';
import { broken } from './no-road';
import type { DesignNotFound, DesignProblem, DesignResult } from './problem';

type Solve = (problem: DesignProblem, options: SolveOptions) => Promise<DesignResult>;

/** From one waypoint to a later one, by their indexes. */
interface Part {
  first: number;
  last: number;
  kept?: Alignment;
}

/** Metres of straight that a part leaves beside a fixed one: none at first, then enough for curves of any hand. */
export function leadsOf({ minTangentSame = 0, minTangentReverse = 0 }: Standard): number[] {
  return [...new Set([0, Math.max(minTangentSame, minTangentReverse)])];
}

/** The end of a part that meets a fixed one. Its tolerance marks it as a via point of the whole. */
export function endMeeting(
  fixed: Alignment,
  standard: Standard,
  end: 'start' | 'goal',
  lead: number,
): DesignWaypoint {
  return { ...tieInTo(fixed, standard, end, lead), tolerance: DEFAULT_TOLERANCE };
}

/** Builds lines as they are, on other threads where there are any. */
export async function buildAll(
  input: DesignInput,
  alignments: readonly Alignment[],
  { execute }: SolveOptions,
): Promise<Road[]> {
  const results = await new Candidates(input, { execute }, 1).run(
    alignments.map((alignment) => ({ from: { alignment }, steps: 0, isBuilt: true })),
  );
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
  const free = parts.filter(({ kept }) => !kept);
  const spanOf = ({ first, last }: Part): number => distance(waypoints[first], waypoints[last]);
  const longest = free.toSorted((a, b) => spanOf(b) - spanOf(a)).at(0);

  let nearest: Road | undefined;
  let fraction = 0;
  for (const lead of leadsOf(standard)) {
    const lines: Alignment[][] = [];
    for (const [index, part] of parts.entries()) {
      if (part.kept) {
        lines.push([part.kept]);
        continue;
      }
      const own = waypoints.slice(part.first, part.last + 1);
      const [before, after] = [parts[index - 1]?.kept, parts[index + 1]?.kept];
      if (before) own[0] = { ...endMeeting(before, standard, 'goal', lead), leg: own[0].leg };
      own[own.length - 1] = after ? endMeeting(after, standard, 'start', lead) : own[own.length - 1];
      if (distance(own[0], own[own.length - 1]) < SHORTEST_ROAD) return tooShort(waypoints, part);
      const found = await solve(
        { ...problem, waypoints: own, alternatives: part === longest ? problem.alternatives : 0 },
        {
          execute: options.execute,
          report(progress) {
            fraction = Math.max(fraction, (free.indexOf(part) + progress.fraction) / free.length);
            options.report?.({ fraction });
          },
        },
      );
      if (found.status !== 'ok')
        return nearest ? unjoined(problem, nearest) : partFault(waypoints, part, found);
      lines.push([found.road, ...found.alternatives].map(({ alignment }) => alignment));
    }
    const wholes = Array.from({ length: Math.max(...lines.map(({ length }) => length)) }, (_, rank) =>
      joinParts(
        lines.map((each, index) => ({ alignment: each[rank] ?? each[0], isFixed: !!parts[index].kept })),
        standard,
      ),
    );
    const roads = await buildAll(problem, wholes, options);
    const [road, ...alternatives] = roads.filter(({ breaches }) => breaches.length === 0);
    if (road) return { status: 'ok', road, alternatives };
    if (!nearest || isBetter(roads[0], nearest)) nearest = roads[0];
  }
  return unjoined(problem, nearest as Road);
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
    return kept && distance(ends[end], waypoints[index]) > (isVia ? toleranceOf(waypoints[index]) : 0.05);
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

function unjoined(problem: DesignProblem, nearest: Road): DesignNotFound {
  return broken(problem, nearest, 'With the line that is kept, the road');
}
