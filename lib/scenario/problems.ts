// What the solvers are given for a route or a network.
import { weightsFor } from '../appraisal';
import { CostModel, type Weights } from '../cost';
import type { Point } from '../geometry/point';
import { InputError } from '../input-error';
import type { Land } from '../land';
import { perObject } from '../per-object';
import {
  completeStandard,
  endsOf,
  tunnelGradeLimit,
  type Alignment,
  type DesignInput,
  type End,
} from '../road';
import {
  DEFAULT_SPANS,
  DEFAULT_TRACE,
  junctionNumbers,
  type DesignProblem,
  type Network,
  type NetworkProblem,
  type TraceProblem,
  type TraceSettings,
} from '../solvers';
import { OBJECTIVE_LABELS, objectiveBeyondWorks, type DesignSettings } from './records/design-settings';
import { existingRoads, placesOf, sitesServed, type NetworkContent } from './records/network';
import { isExisting, type MethodSettings } from './records/route';
import { designWaypoints, type WaypointContent } from './records/waypoint';
import type { ScenarioContent } from './scenario';

export function traceProblem(
  land: Land,
  { waypoints, trace }: { waypoints: readonly Point[]; trace: TraceSettings },
): TraceProblem {
  return { land, waypoints, settings: trace };
}

/** The trace that follows a drag. For a design it has the same grade limits, and structures about as dear. */
export function previewSettings({ design, trace }: MethodSettings): TraceSettings {
  if (!design) return trace;
  const standard = completeStandard(design.standard);
  const { maxGrade } = standard;
  const costs = new CostModel({ standard, prices: design.prices });
  const inMetresOfRoad = (price: number): number => 1 + price / Math.max(1, costs.base);
  return {
    ...DEFAULT_TRACE,
    maxGrade,
    peopleWeight: design.prices.peopleWeight,
    demolition: inMetresOfRoad(costs.buildings) - 1,
    // A whole hairpin fits in one of a preview's cells.
    maxTurn: 170,
    tunnels: {
      ...DEFAULT_SPANS.tunnels,
      maxGrade: tunnelGradeLimit(standard),
      lengthWeight: inMetresOfRoad(costs.typical('tunnel')),
    },
    bridges: {
      ...DEFAULT_SPANS.bridges,
      maxGrade,
      lengthWeight: inMetresOfRoad(costs.typical('bridge')),
    },
  };
}

export function designProblem(
  land: Land,
  {
    waypoints,
    design,
    existing,
  }: { waypoints: readonly WaypointContent[]; design: DesignSettings; existing?: boolean },
): DesignProblem {
  const { standard, prices, effort, alternatives, alignment } = design;
  const input = { land, waypoints: designWaypoints(waypoints), standard: completeStandard(standard), prices };
  const problem = { ...input, effort, alternatives, alignment: alignment && withEndsOf(input, alignment) };
  if (isExisting({ existing, design })) return { ...problem, land: beforeToday(land), isExisting: true };
  const weights = alignment ? undefined : weightsOf(land, design);
  return weights ? { ...problem, weights } : problem;
}

/** What a design's search weighs beside the works. Throws where it lacks the traffic for that. */
export function weightsOf({ traffic, markups = {} }: Land, design: DesignSettings): Weights | undefined {
  const objective = objectiveBeyondWorks(design);
  if (!objective) return design.weights;
  if (!traffic)
    throw new InputError(
      `The search is to minimise ${OBJECTIVE_LABELS[objective].toLowerCase()}, which needs a traffic figure. Give one, or minimise the works.`,
    );
  const { standard, prices, priceBook = '' } = design;
  const markup = Object.hasOwn(markups, priceBook) ? markups[priceBook] : 1;
  return weightsFor(objective, traffic, completeStandard(standard), prices, markup);
}

/** Today's road is priced as if it were built new. It is there already, so no zone can bar it. */
const beforeToday = perObject((land: Land): Land => ({
  ...land,
  existing: undefined,
  zones: unbarred(land.zones),
}));
const unbarred = perObject((zones: Land['zones']) => zones.filter(({ rule }) => rule !== 'avoid'));

/**
 * A locked line begins and ends wherever its waypoints are now. That is worked out here and not stored, so it
 * holds too when one person moves a waypoint while another reshapes the line.
 */
function withEndsOf(input: DesignInput, { plan, profile }: Alignment): Alignment {
  if (input.waypoints.length < 2) return { plan, profile };
  const [start, goal] = endsOf(input);
  const withEnds = <Item>(items: Item[], part: (end: End) => Partial<Item>): Item[] =>
    items.with(0, { ...items[0], ...part(start) }).with(-1, { ...items[items.length - 1], ...part(goal) });
  return { plan: withEnds(plan, ({ x, y }) => ({ x, y })), profile: withEnds(profile, ({ z }) => ({ z })) };
}

export type NetworkRequest = Omit<NetworkProblem, 'land'>;

export function hasSomethingToConnect(scenario: ScenarioContent, network: NetworkContent): boolean {
  return sitesServed(scenario, network).length >= 2;
}

export function networkRequest(scenario: ScenarioContent, network: NetworkContent): NetworkRequest {
  const { trace, design } = network;
  const places = placesOf(scenario, network);
  if (!design) return { ...places, method: { trace } };
  const { standard, prices, effort } = design;
  return { ...places, method: { design: { standard: completeStandard(standard), prices, effort } } };
}

export interface NetworkNames {
  nodes: string[];
  branches: string[];
  unreached: string[];
}

/** The names of a result's parts, in its own order. It must be the result of the scenario as it is now. */
export function namesIn(scenario: ScenarioContent, network: NetworkContent, result: Network): NetworkNames {
  const named = { site: sitesServed(scenario, network), existing: existingRoads(scenario) };
  const numbers = junctionNumbers(result);
  const nodes = result.nodes.map(({ kind, index = 0 }, at) =>
    kind === 'junction' ? `J${numbers[at]}` : (named[kind].at(index)?.name ?? '?'),
  );
  return {
    nodes,
    branches: result.branches.map(({ from, to }) => `${nodes[from]} – ${nodes[to]}`),
    unreached: result.unreached.map(({ site }) => named.site.at(site)?.name ?? '?'),
  };
}
