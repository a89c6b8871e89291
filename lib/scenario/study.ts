// A study is many solves of one route, each asked for something else. They follow from the route alone, so every
// browser and worker knows each solve's input hash, and finds the others' results under it.
import { runningWeights, USUAL_TRAFFIC } from '../appraisal';
import { between, distance } from '../geometry/point';
import { power } from '../geometry/power';
import { perObject } from '../per-object';
import { completeStandard, type LegRules } from '../road';
import { hashOf, inputHash } from './input-hash';
import { STUDY_SOLVES, type DesignRouteContent, type RouteContent } from './records/route';
import { designWaypoints, type WaypointContent } from './records/waypoint';

export const USUAL_SOLVES = 12;

export interface StudySolve {
  inputHash: string;
  route: DesignRouteContent;
  /** The planner's own, without what the study asks for. */
  waypoints: WaypointContent[];
}

interface Variant {
  /** What the traffic on a level metre weighs, in prices of a metre of tunnel. */
  weight: number;
  noTunnel?: true;
  /** It must tunnel, with approaches of this share of its longest leg. */
  approach?: number;
  /** It must pass this far to the left of that leg's middle, as a share of the leg. */
  aside?: number;
}

/** In the order in which they are solved, so that the two ends of the trade-off come first. */
const FIRST: readonly Variant[] = [
  { weight: 0, noTunnel: true },
  { weight: 1, approach: 0.12 },
  { weight: 0.1, noTunnel: true },
  { weight: 0.1, approach: 0.32 },
  { weight: 0.5 },
  { weight: 4 },
  { weight: 0.2, approach: 0.22 },
  { weight: 0.03, approach: 0.42 },
  { weight: 0.02 },
  { weight: 0.4, noTunnel: true },
  { weight: 0.05, aside: 0.35 },
  { weight: 0.05, aside: -0.35 },
];
/** Of the leg: how near a road must pass to a point beside it. */
const NEAR = 0.1;

/** Empty until the route is a design with both its ends. A longer study begins with a shorter one. */
export function studySolves(land: string, route: RouteContent, count = route.study ?? 0): StudySolve[] {
  const { waypoints } = route;
  const solves = count > 0 ? variantsOf(route)(count).map((each) => ({ route: each, waypoints })) : [];
  return solves.map((solve) => ({ ...solve, inputHash: solveHash(land, solve) }));
}

export function solveHash(land: string, { route, waypoints }: Omit<StudySolve, 'inputHash'>): string {
  return hashOf([inputHash(land, route), waypointsHash(waypoints)]);
}

const waypointsHash = perObject((waypoints: readonly WaypointContent[]) =>
  hashOf(designWaypoints(waypoints)),
);

const variantsOf = perObject((route: RouteContent) => {
  const made: DesignRouteContent[] = [];
  return (count: number): DesignRouteContent[] => {
    if (!route.design || route.waypoints.length < 2) return [];
    while (made.length < Math.min(count, STUDY_SOLVES.max)) made.push(varied(route, variantAt(made.length)));
    return made.slice(0, count);
  };
});

/** After the first, they spread evenly over weights, approaches and corridors, by the plastic number's sequence. */
function variantAt(index: number): Variant {
  if (index < FIRST.length) return FIRST[index];
  const [u, v] = [0.7548776662, 0.569840291].map((step) => (0.5 + step * index) % 1);
  const weight = 0.01 * power(300, u);
  const kinds: Variant[] = [
    { weight, aside: 1.2 * v - 0.6 },
    { weight, approach: 0.05 + 0.4 * v },
    { weight: weight / 3, noTunnel: true, aside: 1.2 * v - 0.6 },
    { weight },
  ];
  return kinds[index % kinds.length];
}

function varied({ name, waypoints, design }: DesignRouteContent, variant: Variant): DesignRouteContent {
  const { standard, prices, currency } = design;
  const perMetre = variant.weight * Math.max(prices.tunnel, prices.pavement * standard.width);
  const mix = { ...USUAL_TRAFFIC, traffic: 1 };
  return {
    name,
    waypoints: variedLegs(waypoints, variant),
    design: {
      standard,
      prices: { ...prices, length: 0 },
      currency,
      effort: 'draft',
      alternatives: 0,
      weights: perMetre > 0 ? runningWeights(perMetre, mix, completeStandard(standard)) : undefined,
    },
  };
}

/** What the planner has asked of a leg stays. */
function variedLegs(
  waypoints: readonly WaypointContent[],
  { noTunnel, approach, aside }: Variant,
): WaypointContent[] {
  const isFree = ({ leg }: WaypointContent): boolean => !leg?.structure && !leg?.kept;
  const withRules = (waypoint: WaypointContent, rules: LegRules): WaypointContent =>
    isFree(waypoint) ? { ...waypoint, leg: { ...waypoint.leg, ...rules } } : waypoint;
  const lengths = waypoints
    .slice(1)
    .map((to, leg) => (isFree(waypoints[leg]) ? distance(waypoints[leg], to) : 0));
  const length = Math.round(Math.max(...lengths));
  const longest = lengths.indexOf(Math.max(...lengths));
  const [from, to] = waypoints.slice(longest);

  const changed = [...waypoints];
  if (approach)
    changed[longest] = withRules(from, { structure: 'tunnel', approach: Math.round(approach * length) });
  if (aside && length > 0 && !from.leg?.corridor) {
    const middle = between(from, to, 0.5);
    const [x, y] = [middle.x - aside * (to.y - from.y), middle.y + aside * (to.x - from.x)].map(Math.round);
    changed.splice(longest + 1, 0, { x, y, tolerance: Math.round(NEAR * length) });
  }
  return noTunnel ? changed.map((each) => withRules(each, { structure: 'noTunnel' })) : changed;
}
