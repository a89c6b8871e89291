import type { BillItem, Haul, Quantities } from '../cost';
import type { PlanElement } from '../geometry/plan-element';
import type { Point3 } from '../geometry/point';
import type { StretchKind } from '../land';
import type { Alignment, ProfileElement } from './alignment/alignment';
import type { Crossing } from './drainage/crossing';
import type { Sides } from './section/sides';

export interface RoutePoint extends Point3 {
  /** Plan distance from the start, m. */
  s: number;
  /** In a trace, the move that arrives here; the first point is `road`. */
  kind: StretchKind;
}

export interface Station extends RoutePoint, Sides {
  /** Radians anticlockwise from east. */
  heading: number;
  /** 1/m, positive to the left. */
  curvature: number;
  /** Percent. */
  grade: number;
  /** The ground's height at the centreline. The road's own where the terrain has none. */
  ground: number;
  /** Areas of the cross-section, m². 0 on a structure. */
  cut: number;
  fill: number;
  /** The heights of the retaining walls on both sides, added, m. */
  wall: number;
  /** Compacted m² that the cut or the tunnel gives, less the fill. Absent where the ground has no price of its own. */
  surplus?: number;
  /** m² of it that is unfit for fill. */
  waste?: number;
  /** Metres of the formation's width that an existing road gives. The areas are of the rest. */
  reused?: number;
}

/** A part of a line, by its stations, m. */
export interface Reach {
  from: number;
  to: number;
}

export interface Structure extends Reach {
  kind: Exclude<StretchKind, 'road'>;
  /** Of a bridge whose piers have a price: the station and the height of each. */
  piers?: { s: number; height: number }[];
}

/** A passing place on a single lane. Its tapers lie before and after it. */
export interface Turnout extends Reach {
  side: 'left' | 'right';
}

export const RULES = [
  'minRadius',
  'maxGrade',
  'maxTunnelGrade',
  'maxHairpinGrade',
  'crestK',
  'sagK',
  'maxCut',
  'maxFill',
  'minCover',
  'bridgeHeight',
  'shortestStructure',
  'knownGround',
  'zone',
  'headroom',
  'clearOfItself',
  'waypoint',
  'tieIn',
  'minCurveLength',
  'minArcLength',
  'minTangentSame',
  'minTangentReverse',
  'maxRadiusRatio',
  'clothoidTime',
  'minClothoidRatio',
  'maxClothoidRatio',
  'minVerticalCurve',
  'minGrade',
  'maxMeanGrade',
  'drainedTunnels',
  'superelevation',
  'maxSuperelevation',
  'maxRelativeGradient',
  'sightDistance',
  'turnoutSpacing',
  'culvertCover',
  'freeboard',
  'pitCapacity',
  'legStructure',
  'corridor',
] as const;
export type Rule = (typeof RULES)[number];

/** A stretch on which a rule is broken. */
export interface Breach extends Reach {
  rule: Rule;
  /** A sentence about the worst of it. */
  message: string;
  /** There, the figure that the rule limits, and that limit. Absent for a rule with none, and in older results. */
  value?: number;
  limit?: number;
}

export interface Road {
  /** As built: a curve that had no room has the radius or length that it was cut down to. */
  alignment: Alignment;
  cost: number;
  /** What being near people, or far from them, weighed in the search. It is no part of the cost. */
  preference?: number;
  /** Likewise its traffic, upkeep and carbon, where the search minimised more than the works. */
  weight?: number;
  /** Plan length, m. */
  length: number;
  elements: { plan: PlanElement[]; profile: ProfileElement[] };
  /** Evenly spaced, and at most 5 m apart. */
  stations: Station[];
  structures: Structure[];
  /** Absent where the standard asks for none. */
  turnouts?: Turnout[];
  /** Absent where the land has no design storm. */
  crossings?: Crossing[];
  /** Absent where earth moves for nothing. */
  haul?: Haul;
  quantities: Quantities;
  /** The terms that are measured in parts, or by number. Absent where there are none. */
  items?: BillItem[];
  /** Empty where the road keeps every rule. */
  breaches: Breach[];
}

/** A route's line or a network's branch. */
export interface Line {
  /** A trace's nodes, or a design's stations. */
  points: readonly RoutePoint[];
  /** Absent for a trace. */
  road?: Road;
}

export function roadsOf(lines: readonly Line[]): Road[] {
  return lines.flatMap(({ road }) => road ?? []);
}

/** What the optimiser minimises. */
export function objectiveOf({ cost, preference = 0, weight = 0 }: Road): number {
  return cost + preference + weight;
}

/** Fewer broken rules come first, and then the price. */
export function isBetter(road: Road, other: Road): boolean {
  return (
    (road.breaches.length - other.breaches.length ||
      objectiveOf(road) - objectiveOf(other) ||
      road.length - other.length) < 0
  );
}
