import type { Estimate } from '@/lib/cost';
import { inspectedNetwork } from '@/lib/editor/inspected';
import { allNetworks, rankedBranches } from '@/lib/editor/networks';
import { activeRoute, alternativesOf, pointsOf, roadOf, shownRank } from '@/lib/editor/shown-line';
import { currentOutcome, type EditorState } from '@/lib/editor/state';
import type { Point, Point3 } from '@/lib/geometry/point';
import type { Land } from '@/lib/land';
import { streamLines } from '@/lib/landscape/water/stream-lines';
import {
  roadsOf,
  findingsOf,
  streamsOn,
  waterWarnings,
  type WaterWarning,
  type Departure,
  type Finding,
  type Line,
  type LineFigures,
} from '@/lib/road';
import { estimateFor } from '@/lib/scenario/book-prices';
import { leastCatchmentOf } from '@/lib/scenario/records/drainage';
import { namesIn } from '@/lib/scenario/problems';
import { sitesServed } from '@/lib/scenario/records/network';
import { optionName } from '@/lib/scenario/records/route';
import type { Route, Ruled, Scenario, ScenarioNetwork, ScenarioSite } from '@/lib/scenario/scenario';
import type { Frame, Terrain } from '@/lib/terrain/terrain';
import { allFiguresOf, servedWithinOf } from '../../parts/figures';
import { countsOf } from '../../parts/verdicts';

export interface NamedLine extends Line {
  name: string;
  /** Of a branch, the names of all its network's, in the order by which its haul knows them. */
  branches?: readonly string[];
}

/** A route's own line, one of its alternatives, or a network. */
export interface Option {
  /** Its mark on the plan and in the comparison. */
  letter: string;
  name: string;
  rules: Ruled;
  /** 0 unless it is an alternative. */
  rank: number;
  /** A route's one line, or a network's branches with the dearest first. */
  lines: readonly NamedLine[];
  figures: LineFigures;
  departures?: readonly Departure[];
  /** Absent for a route. */
  network?: NetworkPlaces;
}

export interface NetworkPlaces {
  /** `fault` says why one is not reached. */
  sites: { site: ScenarioSite; fault?: string }[];
  junctions: (Point3 & { name: string })[];
}

/** All that a report says. It is taken once, so that a teammate's edit cannot change a page that is being printed. */
export interface Subject {
  scenario: Scenario;
  land: Land;
  frame: Frame;
  date: string;
  chosen: Option;
  /** Routes are compared with routes, and networks with networks. */
  options: Option[];
  /** Those of the other kind, which are only drawn. */
  others: readonly Line[];
  /** The names of those that have no finished road. */
  unfinished: string[];
  /** Of the chosen option. It has no estimate where it is a trace. */
  estimate?: Estimate;
  warnings: WaterWarning[];
  /** Those that the terrain shows, by class. */
  streams: Point[][][];
}

type Unlettered = Omit<Option, 'letter'>;

/** About the line or the network that is on show. Undefined until that is finished. */
export function subjectOf(state: EditorState, { frame }: Terrain, land: Land): Subject | undefined {
  const { scenario } = state;
  const network = inspectedNetwork(state);
  const ofRoutes = scenario.routes.flatMap((route) => routeOptions(state, route, land));
  const ofNetworks = allNetworks(state).flatMap((each) => networkOption(state, each, land) ?? []);
  const [compared, drawn] = network ? [ofNetworks, ofRoutes] : [ofRoutes, ofNetworks];
  const options = compared.map((option, index) => ({ ...option, letter: letterOf(index) }));
  const chosen = options.find(({ rules, rank }) =>
    network ? rules === network : rules === activeRoute(state) && rank === shownRank(state),
  );
  const begun = network
    ? allNetworks(state)
    : scenario.routes.filter(({ waypoints }) => waypoints.length > 0);
  const unfinished = begun
    .filter((each) => !options.some(({ rules }) => rules === each))
    .map(({ name }) => name);
  const others = drawn.filter(({ rank }) => rank === 0).flatMap(({ lines }) => lines);
  const date = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
  if (!chosen) return undefined;
  const { design } = chosen.rules;
  const estimate = design && estimateFor(scenario, land.field, design, roadsOf(chosen.lines));
  const [{ hydrology }, least] = [state, leastCatchmentOf(scenario)];
  const warnings = hydrology ? waterWarnings(land, hydrology, chosen.lines, least) : [];
  const streams = hydrology ? streamLines(streamsOn(land, hydrology, least), least) : [];
  return { scenario, land, frame, date, chosen, options, others, unfinished, estimate, warnings, streams };
}

function routeOptions({ runs, scenario }: EditorState, route: Route, land: Land): Unlettered[] {
  const result = currentOutcome(runs[route.id])?.result;
  const points = pointsOf(result);
  if (!points) return [];
  const alternatives = alternativesOf(runs[route.id]).map((road) => ({ points: road.stations, road }));
  return [{ points, road: roadOf(result) }, ...alternatives].map((line, rank) => {
    const name = optionName(route, rank);
    const figures = allFiguresOf(line, route, land, servedWithinOf(scenario));
    return { name, rules: route, rank, lines: [{ ...line, name }], figures, departures: route.departures };
  });
}

function networkOption(
  { networkRuns, scenario }: EditorState,
  network: ScenarioNetwork,
  land: Land,
): Unlettered | undefined {
  const result = currentOutcome(networkRuns[network.id])?.result;
  if (!result?.branches.length) return undefined;
  const { nodes: names, branches } = namesIn(scenario, network, result);
  const sites = sitesServed(scenario, network).map((site, index) => ({
    site,
    fault: result.unreached.find((each) => each.site === index)?.reason,
  }));
  const junctions = result.nodes
    .flatMap((node, index) => (node.kind === 'junction' ? { ...node, name: names[index] } : []))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  return {
    name: network.name,
    rules: network,
    rank: 0,
    lines: rankedBranches(scenario, network, result).map(({ branch, name }) => ({
      ...branch,
      name,
      branches,
    })),
    figures: allFiguresOf(result.branches, network, land, servedWithinOf(scenario)),
    network: { sites, junctions },
  };
}

/** A to Z, then AA. */
function letterOf(index: number): string {
  return (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

export function findingsIn({ lines, departures }: Option): Finding[] {
  return lines.flatMap(({ road }) => (road ? findingsOf(road, departures) : []));
}

export function breaksRules(option: Option): boolean {
  return findingsIn(option).some(({ departure }) => !departure);
}

export function verdictOn(option: Option): string {
  if (!option.rules.design) return 'Trace, not checked';
  const findings = findingsIn(option);
  const broken = new Set(findings.flatMap(({ rule, departure }) => (departure ? [] : rule))).size;
  if (broken > 0) return `Breaks ${broken} ${broken === 1 ? 'rule' : 'rules'}`;
  return findings.length === 0 ? 'Keeps every rule' : `Has ${countsOf(findings)}`;
}

/** Such as "7 of 8". */
export function sitesReached({ sites }: NetworkPlaces): string {
  const reached = sites.filter(({ fault }) => !fault).length;
  return reached < sites.length ? `${reached} of ${sites.length}` : String(reached);
}
