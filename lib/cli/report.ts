import { longestOf } from '../appraisal';
import { worksCost } from '../cost';
import { toBearing } from '../geometry/angle';
import {
  roadsOf,
  peopleFigures,
  strataRunsOf,
  totalWorks,
  type StrataRun,
  type Line,
  type PeopleFigures,
  type Road,
} from '../road';
import { namesIn } from '../scenario/problems';
import { USUAL_SERVED_WITHIN } from '../scenario/records/people';
import {
  exploredName,
  isExisting,
  methodOf,
  optionName,
  type Method,
  type MethodSettings,
} from '../scenario/records/route';
import type { ScenarioContent } from '../scenario/scenario';
import type { SolvedNetwork, SolvedRoute, SolvedScenario, SolvedStudy } from '../solve/solve-scenario';
import { roadsFound } from '../solve/study';
import type { Branch, DesignNotFound, NetworkNode, TraceFound, TraceNotFound } from '../solvers';
import type { FullAppraisal } from './appraisal';
import { auditOf, type Audit } from './audit';
import { worksReport, type WorksReport } from './works';

interface Heading<Method> {
  name: string;
  method: Method;
  seconds: number;
}

type Figures = PeopleFigures & WorksReport;
type Remedies = Pick<SolvedRoute, 'remedies'>;

type TraceReport = Heading<'trace'> & ((TraceFound & Figures) | (Omit<TraceNotFound, 'reached'> & Remedies));

export interface RoadReport extends Heading<'design'>, Road, Figures {
  status: 'ok';
  /** Today's road. Its cost is that of building it new, and it may break rules. */
  existing?: true;
  /** It was mended from the route's `earlier` road, so a full search may find a better one. */
  mended?: true;
  currency: string;
  audit?: Audit;
  alternatives: RoadReport[];
}

type NoRoadReport = Heading<'design'> & Omit<DesignNotFound, 'reached'> & Remedies & { audit?: Audit };

export type RouteReport = TraceReport | RoadReport | NoRoadReport;

export type BranchReport = Pick<Branch, 'from' | 'to' | 'cost' | 'length'> &
  Partial<Pick<Road, 'quantities'>> & { name: string; audit?: Audit };

/** A branch also has the keys of a route of its method. */
export interface NetworkReport extends Figures {
  name: string;
  method: Method;
  status: 'ok' | 'incomplete';
  seconds: number;
  cost: number;
  currency?: string;
  length: number;
  /** Of a design's branches together. */
  quantities?: Road['quantities'];
  nodes: (Omit<NetworkNode, 'index' | 'number'> & { name: string })[];
  branches: BranchReport[];
  unreached: { name: string; reason: string }[];
}

/** What `trasa solve --json` prints. */
export interface Report {
  routes: RouteReport[];
  networks?: NetworkReport[];
  study?: StudyReport;
  appraisal?: FullAppraisal;
}

export interface StudyReport {
  route: string;
  seconds: number;
  /** Every solve, in order. One that found no road has only its reason. */
  solves: { works?: number; length?: number; longestTunnel?: number; reason?: string }[];
  /** Those that differ in kind. */
  options: RoadReport[];
}

type FiguresAlong = (rules: MethodSettings, lines: readonly Line[]) => Figures;

export function reportOf(scenario: ScenarioContent, all: SolvedScenario, appraisal?: FullAppraisal): Report {
  const { land, routes, networks, study } = all;
  const figuresAlong: FiguresAlong = (rules, lines) => ({
    ...peopleFigures(land, scenario.servedWithin ?? USUAL_SERVED_WITHIN, lines),
    ...worksReport(scenario, all, rules, lines),
  });
  return {
    routes: routes.map((solved) => routeReport(scenario, solved, figuresAlong)),
    networks:
      networks.length > 0
        ? networks.map((solved) => networkReport(scenario, solved, figuresAlong))
        : undefined,
    study: study && studyReport(scenario, study, figuresAlong),
    appraisal,
  };
}

function studyReport(
  scenario: ScenarioContent,
  { route, solves, options, seconds }: SolvedStudy,
  figuresAlong: FiguresAlong,
): StudyReport {
  return {
    route: route.name,
    seconds,
    solves: solves.map(({ result }) => {
      const [road] = roadsFound([result]);
      if (result.status !== 'ok') return { reason: result.reason };
      return { works: worksCost(road), length: road.length, longestTunnel: longestOf(road, 'tunnel') };
    }),
    options: options.map(({ name, road }) => {
      const result = { method: 'design', status: 'ok', road, alternatives: [] as Road[] } as const;
      const named = { ...route, name: exploredName(route, name), existing: undefined };
      return routeReport(
        scenario,
        { route: named, result, seconds, remedies: [] },
        figuresAlong,
      ) as RoadReport;
    }),
  };
}

export function reportAsJson(report: Report): string {
  return `${JSON.stringify(report)}\n`;
}

function routeReport(
  { standards }: ScenarioContent,
  { route, result, seconds, remedies }: SolvedRoute,
  figuresAlong: FiguresAlong,
): RouteReport {
  if (result.method === 'trace') {
    const heading = { name: route.name, method: result.method, seconds };
    if (result.status === 'ok') return { ...heading, ...result, ...figuresAlong(route, [result]) };
    const { status, reason, leg, cellSize, expanded } = result;
    return { ...heading, status, reason, leg, cellSize, expanded, remedies };
  }
  const heading = { name: route.name, method: result.method, seconds };
  const audit = (road?: Road): Audit | undefined =>
    road && route.design && auditOf(road, route.design.standard, standards, route.departures);
  if (result.status !== 'ok') {
    const { status, reason, leg, drawn } = result;
    return {
      ...heading,
      status,
      reason,
      leg,
      remedies,
      drawn: drawn && roadJson(drawn),
      audit: audit(drawn),
    };
  }
  const report = (road: Road, rank: number, alternatives: RoadReport[]): RoadReport => ({
    ...heading,
    name: optionName(route, rank),
    status: 'ok',
    existing: isExisting(route) || undefined,
    mended: result.isMended,
    currency: route.design?.currency ?? '',
    ...roadJson(road),
    ...figuresAlong(route, [{ points: road.stations, road }]),
    audit: audit(road),
    alternatives,
  });
  const alternatives = result.alternatives.map((road, index) => report(road, index + 1, []));
  return report(result.road, 0, alternatives);
}

function networkReport(
  scenario: ScenarioContent,
  { network, result, seconds }: SolvedNetwork,
  figuresAlong: FiguresAlong,
): NetworkReport {
  const names = namesIn(scenario, network, result);
  return {
    name: network.name,
    method: methodOf(network),
    status:
      result.unreached.length === 0 && result.branches.every(({ road }) => !road?.haul?.overflow)
        ? 'ok'
        : 'incomplete',
    seconds,
    cost: result.cost,
    currency: network.design?.currency,
    length: result.length,
    quantities: totalWorks(roadsOf(result.branches))?.quantities,
    ...figuresAlong(network, result.branches),
    nodes: result.nodes.map(({ kind, x, y, z }, index) => ({ name: names.nodes[index], kind, x, y, z })),
    branches: result.branches.map(({ from, to, cost, length, points, road }, index) => ({
      name: names.branches[index],
      from,
      to,
      ...(road ? roadJson(road) : { points }),
      audit: road && network.design && auditOf(road, network.design.standard, scenario.standards),
      cost,
      length,
    })),
    unreached: result.unreached.map(({ reason }, index) => ({ name: names.unreached[index], reason })),
  };
}

/** A road as a program sees it: with headings in degrees clockwise from north, and each run of strata once. */
function roadJson(road: Road): Road & { geology?: StrataRun[] } {
  const geology = strataRunsOf(road.stations);
  return {
    ...road,
    stations: road.stations.map((station) => withBearing({ ...station, strata: undefined })),
    geology: geology.length > 0 ? geology : undefined,
    crossings: road.crossings?.map(withBearing),
    elements: { ...road.elements, plan: road.elements.plan.map(withBearing) },
  };
}

function withBearing<Part extends { heading: number }>(part: Part): Part {
  return { ...part, heading: toBearing(part.heading) };
}
