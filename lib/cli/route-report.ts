import { roadJson } from '../formats/road-json';
import { InputError, isInputError } from '../input-error';
import { findDesignRemedies } from '../routing/design/remedies';
import type { DesignNotFound, DesignRemedy } from '../routing/design/result';
import type { Road } from '../routing/design/road/road';
import { solveDesign } from '../routing/design/solve';
import type { Performer } from '../routing/design/tasks';
import { finish } from '../routing/job';
import type { Land } from '../routing/land';
import type { Remedy, TraceFound, TraceNotFound, TraceProblem } from '../routing/trace/problem';
import { findRemedies } from '../routing/trace/remedies';
import { solveTrace } from '../routing/trace/solve';
import { designProblem } from '../scenario/design-problem';
import type { DesignRouteContent, RouteContent } from '../scenario/records/route';
import { traceProblem } from '../scenario/trace-problem';

interface Heading<Method> {
  name: string;
  method: Method;
  seconds: number;
}

type TraceReport = Heading<'trace'> &
  (TraceFound | (Omit<TraceNotFound, 'reached'> & { remedies: Remedy[] }));

export interface RoadReport extends Heading<'design'>, Road {
  status: 'ok';
  currency: string;
  alternatives: RoadReport[];
}

type NoRoadReport = Heading<'design'> & Omit<DesignNotFound, 'reached'> & { remedies: DesignRemedy[] };

/** One route of what `trasa solve --json` prints. */
export type RouteReport = TraceReport | RoadReport | NoRoadReport;

export async function reportRoute(land: Land, route: RouteContent, perform: Performer): Promise<RouteReport> {
  try {
    if (route.design) return await reportDesign(land, route, perform);
    return reportTrace(route.name, traceProblem(land, route));
  } catch (error) {
    throw isInputError(error) ? new InputError(`Route "${route.name}": ${error.message}`) : error;
  }
}

function reportTrace(name: string, problem: TraceProblem): TraceReport {
  const started = performance.now();
  const result = finish(solveTrace(problem));
  const heading = { name, method: 'trace', seconds: secondsSince(started) } as const;
  if (result.status === 'ok') return { ...heading, ...result };
  const { status, reason, leg, cellSize, expanded } = result;
  return { ...heading, status, reason, leg, cellSize, expanded, remedies: finish(findRemedies(problem)) };
}

async function reportDesign(
  land: Land,
  route: DesignRouteContent,
  perform: Performer,
): Promise<RoadReport | NoRoadReport> {
  const problem = designProblem(land, route);
  const started = performance.now();
  const result = await solveDesign(problem, { perform });
  const heading = { name: route.name, method: 'design', seconds: secondsSince(started) } as const;
  if (result.status !== 'ok') {
    const { status, reason, leg, drawn } = result;
    const remedies = problem.alignment ? [] : await findDesignRemedies(problem, { perform });
    return { ...heading, status, reason, leg, remedies, drawn: drawn && roadJson(drawn) };
  }
  const report = (road: Road, name: string, alternatives: RoadReport[]): RoadReport => ({
    ...heading,
    name,
    status: 'ok',
    currency: route.design.currency,
    ...roadJson(road),
    alternatives,
  });
  const alternatives = result.alternatives.map((road, index) =>
    report(road, `${route.name}, alternative ${index + 1}`, []),
  );
  return report(result.road, route.name, alternatives);
}

function secondsSince(started: number): number {
  return (performance.now() - started) / 1000;
}
