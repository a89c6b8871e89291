import type { Assessment } from '@/lib/appraisal';
import type { Estimate } from '@/lib/cost';
import type { RouteComparison } from '@/lib/editor/appraisal';
import type { Editor } from '@/lib/editor/editor';
import { inspectedNetwork } from '@/lib/editor/inspected';
import { allNetworks, rankedBranches } from '@/lib/editor/networks';
import { activeRoute, pointsOf, routeRoads, shownOther } from '@/lib/editor/shown-line';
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
import { assessmentOf } from '@/lib/scenario/appraisal-report';
import { estimateFor } from '@/lib/scenario/book-prices';
import { leastCatchmentOf } from '@/lib/scenario/records/drainage';
import { namesIn } from '@/lib/scenario/problems';
import { sitesServed } from '@/lib/scenario/records/network';
import { isExisting, type MethodSettings } from '@/lib/scenario/records/route';
import type { NamedRoad } from '@/lib/scenario/route-roads';
import type { Route, Scenario, ScenarioNetwork, ScenarioSite } from '@/lib/scenario/scenario';
import type { Frame } from '@/lib/terrain/terrain';
import { corridorBands, type CorridorBand } from '../../parts/appraisal';
import { allFiguresOf, servedWithinOf } from '../../parts/figures';
import { countsOf } from '../../parts/verdicts';
import { letterOf } from '../sheets/options/letters';

export interface NamedLine extends Line {
  name: string;
  /** Of a branch, the names of all its network's, in the order by which its haul knows them. */
  branches?: readonly string[];
}

/** A route's own line, one of its other roads, or a network. */
export interface Option {
  /** Its mark on the plan and in the comparison. */
  letter: string;
  name: string;
  /** Of its route or network. */
  id: string;
  /** With the rates of the comparison, where it is in that. */
  rules: MethodSettings;
  /** False for an alternative, and for an option of a study. */
  isOwn: boolean;
  isExisting?: boolean;
  /** Its place among the options that are appraised. Absent where it is not one of them. */
  appraised?: number;
  /** A route's one line, or a network's branches with the dearest first. */
  lines: readonly NamedLine[];
  figures: LineFigures;
  departures?: readonly Departure[];
  /** Absent for a route. */
  network?: NetworkPlaces;
  /** Absent for a trace. */
  estimate?: Estimate;
  warnings: WaterWarning[];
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
  date: Date;
  /** The one that a sheet is about. In the whole report's subject, it is the one on show. */
  chosen: Option;
  /** Routes are compared with routes, and networks with networks. */
  options: Option[];
  /** Those of the other kind, which are only drawn. */
  others: readonly Line[];
  /** The names of those that have no finished road. */
  unfinished: string[];
  /** Those that the terrain shows, by class. */
  streams: Point[][][];
  comparison?: RouteComparison;
  /** Absent without a traffic figure. */
  assessment?: Assessment;
  /** Where the corridor map is on. */
  corridor?: { routeId: string; bands: CorridorBand[] };
}

type Found = Omit<Option, 'letter' | 'estimate' | 'warnings'> & { isShown: boolean };

/** About the line or the network that is on show, and those that it is compared with. Undefined until it is finished. */
export async function subjectOf(editor: Editor): Promise<Subject | undefined> {
  const { state, land, appraisal } = editor;
  const { scenario, hydrology } = state;
  const network = inspectedNetwork(state);
  const comparison = network ? undefined : await appraisal.compare();
  const ofRoutes = scenario.routes.flatMap((route) => routeOptions(state, route, land, comparison));
  const ofNetworks = allNetworks(state).flatMap((each) => networkOption(state, each, land) ?? []);
  const [compared, drawn] = network ? [ofNetworks, ofRoutes] : [ofRoutes, ofNetworks];
  const least = leastCatchmentOf(scenario);
  const options = compared.map((option, index) => {
    const { design } = option.rules;
    return {
      ...option,
      letter: letterOf(index),
      estimate: design && estimateFor(scenario, land.field, design, roadsOf(option.lines)),
      warnings: hydrology ? waterWarnings(land, hydrology, option.lines, least) : [],
    };
  });
  const chosen = options.find(({ isShown }) => isShown);
  if (!chosen) return undefined;
  const begun = network
    ? allNetworks(state)
    : scenario.routes.filter(({ waypoints }) => waypoints.length > 0);
  const bands = corridorBands(appraisal.corridorMap.getState().result, state.corridorMargin);
  return {
    scenario,
    land,
    frame: editor.landscape.frame,
    date: new Date(),
    chosen,
    options,
    others: drawn.filter(({ isOwn }) => isOwn).flatMap(({ lines }) => lines),
    unfinished: begun.filter((each) => !options.some(({ id }) => id === each.id)).map(({ name }) => name),
    streams: hydrology ? streamLines(streamsOn(land, hydrology, least), least) : [],
    comparison,
    assessment: comparison && assessmentOf(comparison, scenario),
    corridor: bands && { routeId: chosen.id, bands },
  };
}

function routeOptions(state: EditorState, route: Route, land: Land, comparison?: RouteComparison): Found[] {
  const { own, others } = routeRoads(state, route);
  const points = pointsOf(currentOutcome(state.runs[route.id])?.result);
  const optionOn = (line: Line, name: string, rules: MethodSettings, other?: NamedRoad): Found => ({
    name,
    id: route.id,
    rules,
    isOwn: !other,
    isShown: route === activeRoute(state) && other === shownOther(state),
    lines: [{ ...line, name }],
    figures: allFiguresOf(line, rules, land, servedWithinOf(state.scenario)),
    departures: route.departures,
  });
  if (route.trace) return points ? [optionOn({ points }, route.name, route)] : [];
  return [own ?? [], others].flat().map((each) => {
    const appraised = comparison?.options.findIndex(({ road }) => road === each.road) ?? -1;
    const { road, design } = comparison?.options[appraised]?.priced ?? {
      road: each.road,
      design: route.design,
    };
    return {
      ...optionOn({ points: road.stations, road }, each.name, { design }, each === own ? undefined : each),
      isExisting: each === own && isExisting(route),
      appraised: appraised < 0 ? undefined : appraised,
    };
  });
}

function networkOption(state: EditorState, network: ScenarioNetwork, land: Land): Found | undefined {
  const { networkRuns, scenario } = state;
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
    id: network.id,
    rules: network,
    isOwn: true,
    isShown: network === inspectedNetwork(state),
    lines: rankedBranches(scenario, network, result).map(({ branch, name }) => ({
      ...branch,
      name,
      branches,
    })),
    figures: allFiguresOf(result.branches, network, land, servedWithinOf(scenario)),
    network: { sites, junctions },
  };
}

/** In the order of the appraisal. */
export function appraisedOptions({ options }: Subject): Option[] {
  return options.filter(({ appraised }) => appraised !== undefined);
}

export function findingsIn({ lines, departures }: Option): Finding[] {
  return lines.flatMap(({ road }) => (road ? findingsOf(road, departures) : []));
}

export function breaksRules(option: Option): boolean {
  return !option.isExisting && findingsIn(option).some(({ departure }) => !departure);
}

export function verdictOn(option: Option): string {
  if (!option.rules.design) return 'Trace, not checked';
  const findings = findingsIn(option);
  if (option.isExisting && findings.length > 0) return `Has ${countsOf(findings)}`;
  const broken = new Set(findings.flatMap(({ rule, departure }) => (departure ? [] : rule))).size;
  if (broken > 0) return `Breaks ${broken} ${broken === 1 ? 'rule' : 'rules'}`;
  return findings.length === 0 ? 'Keeps every rule' : `Has ${countsOf(findings)}`;
}

/** Such as "7 of 8". */
export function sitesReached({ sites }: NetworkPlaces): string {
  const reached = sites.filter(({ fault }) => !fault).length;
  return reached < sites.length ? `${reached} of ${sites.length}` : String(reached);
}
