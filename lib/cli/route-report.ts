import { roadJson } from '../formats/road-json';
import { InputError, isInputError } from '../input-error';
import {
  findDesignRemedies,
  findRemedies,
  solveDesign,
  solveTrace,
  type DesignNotFound,
  type DesignProblem,
  type DesignRemedy,
  type DesignResult,
  type Executor,
  type Remedy,
  type TraceFound,
  type TraceNotFound,
  type TraceProblem,
  type TraceResult,
} from '../solvers';
import { peopleFigures, type PeopleFigures, type Road, type RoutePoint } from '../road';
import { finish } from '../jobs/job';
import type { Land } from '../land';
import { designProblem } from '../scenario/design-problem';
import type { RouteContent } from '../scenario/records/route';
import type { RouteResult } from '../scenario/route-result';
import { traceProblem } from '../scenario/trace-problem';

interface Heading<Method> {
  name: string;
  method: Method;
  seconds: number;
}

type TraceReport = Heading<'trace'> &
  ((TraceFound & PeopleFigures) | (Omit<TraceNotFound, 'reached'> & { remedies: Remedy[] }));

export interface RoadReport extends Heading<'design'>, Road, PeopleFigures {
  status: 'ok';
  currency: string;
  alternatives: RoadReport[];
}

type NoRoadReport = Heading<'design'> & Omit<DesignNotFound, 'reached'> & { remedies: DesignRemedy[] };

/** One route of what `trasa solve --json` prints. */
export type RouteReport = TraceReport | RoadReport | NoRoadReport;

type PeopleAlong = (points: readonly RoutePoint[], road?: Road) => PeopleFigures;

export interface SolvedRoute {
  route: RouteContent;
  report: RouteReport;
  /** As the editor would store it. */
  result: RouteResult;
}

export async function solveRoute(
  land: Land,
  route: RouteContent,
  servedWithin: number,
  execute: Executor,
): Promise<SolvedRoute> {
  const peopleAlong: PeopleAlong = (points, road) => peopleFigures(land, servedWithin, points, road);
  try {
    if (route.design) {
      const problem = designProblem(land, route);
      const started = performance.now();
      const result = await solveDesign(problem, { execute });
      const heading = { name: route.name, method: 'design', seconds: secondsSince(started) } as const;
      const report =
        result.status === 'ok'
          ? reportRoads(heading, result, route.design.currency, peopleAlong)
          : await reportNoRoad(heading, result, problem, execute);
      return { route, report, result: { method: 'design', ...result } };
    }
    const problem = traceProblem(land, route);
    const started = performance.now();
    const result = finish(solveTrace(problem));
    const heading = { name: route.name, method: 'trace', seconds: secondsSince(started) } as const;
    return {
      route,
      report: reportTrace(heading, result, problem, peopleAlong),
      result: { method: 'trace', ...result },
    };
  } catch (error) {
    throw isInputError(error) ? new InputError(`Route "${route.name}": ${error.message}`) : error;
  }
}

function reportTrace(
  heading: Heading<'trace'>,
  result: TraceResult,
  problem: TraceProblem,
  peopleAlong: PeopleAlong,
): TraceReport {
  if (result.status === 'ok') return { ...heading, ...result, ...peopleAlong(result.points) };
  const { status, reason, leg, cellSize, expanded } = result;
  return { ...heading, status, reason, leg, cellSize, expanded, remedies: finish(findRemedies(problem)) };
}

async function reportNoRoad(
  heading: Heading<'design'>,
  { status, reason, leg, drawn }: DesignNotFound,
  problem: DesignProblem,
  execute: Executor,
): Promise<NoRoadReport> {
  const remedies = problem.alignment ? [] : await findDesignRemedies(problem, { execute });
  return { ...heading, status, reason, leg, remedies, drawn: drawn && roadJson(drawn) };
}

function reportRoads(
  heading: Heading<'design'>,
  result: Exclude<DesignResult, DesignNotFound>,
  currency: string,
  peopleAlong: PeopleAlong,
): RoadReport {
  const report = (road: Road, name: string, alternatives: RoadReport[]): RoadReport => ({
    ...heading,
    name,
    status: 'ok',
    currency,
    ...roadJson(road),
    ...peopleAlong(road.stations, road),
    alternatives,
  });
  const alternatives = result.alternatives.map((road, index) =>
    report(road, roadName(heading.name, index + 1), []),
  );
  return report(result.road, heading.name, alternatives);
}

/** Rank 0 is the route's own road, and its alternatives follow. */
export function roadName(routeName: string, rank: number): string {
  return rank === 0 ? routeName : `${routeName}, alternative ${rank}`;
}

function secondsSince(started: number): number {
  return (performance.now() - started) / 1000;
}
