import { worksCost } from '../../cost';
import type { PlanElement } from '../../geometry/plan-element';
import type { StretchKind } from '../../land';
import type { Line, Road, RoutePoint } from '../road';
import { drivingTime } from './speeds';

/** What lines are compared by. A trace has no price, earthworks, radius or speed. */
export interface LineFigures {
  /** Plan metres. */
  length: number;
  tunnel: number;
  bridge: number;
  /** Percent. */
  steepestGrade: number;
  /** The sum of all rises, m. A network has no direction, and so has none, nor a driving time. */
  climb?: number;
  /** The cost of the works. */
  price?: number;
  /** m³. */
  cut?: number;
  fill?: number;
  /** m². */
  land?: number;
  /** m. Absent on a straight road too. */
  leastRadius?: number;
  /** Seconds. */
  drivingTime?: number;
  /** People, where the land has towns. */
  served?: number;
  /** How many are taken, where the land has any. */
  buildings?: number;
}

export function lineFigures({ points, road }: Line, designSpeed: number | undefined): LineFigures {
  return road && designSpeed ? roadFigures(road, designSpeed) : traceFigures(points);
}

export function traceFigures(points: readonly RoutePoint[]): LineFigures {
  const { steepestGrade, climb, lengthOf } = routeFigures(points);
  const { tunnel, bridge } = lengthOf;
  return { length: points.at(-1)?.s ?? 0, tunnel, bridge, steepestGrade, climb };
}

export function roadFigures(road: Road, designSpeed: number): LineFigures {
  const { cut, fill, land, tunnel, bridge } = road.quantities;
  const grades = road.elements.profile.flatMap(({ startGrade, endGrade }) => [startGrade, endGrade]);
  return {
    length: road.length,
    tunnel,
    bridge,
    steepestGrade: Math.max(...grades.map(Math.abs)),
    climb: routeFigures(road.stations).climb,
    price: worksCost(road),
    cut,
    fill,
    land,
    leastRadius: leastRadius(road.elements.plan),
    drivingTime: drivingTime(road.stations, designSpeed),
  };
}

/** Undefined where nothing curves. */
export function leastRadius(elements: readonly PlanElement[]): number | undefined {
  const curvatures = elements.flatMap(({ startCurvature, endCurvature }) => [startCurvature, endCurvature]);
  const sharpest = Math.max(0, ...curvatures.map(Math.abs));
  return sharpest > 0 ? 1 / sharpest : undefined;
}

export interface RouteFigures {
  /** Percent. */
  steepestGrade: number;
  /** The sum of all rises, m. */
  climb: number;
  /** Plan metres of each kind. */
  lengthOf: Record<StretchKind, number>;
}

export function routeFigures(points: readonly RoutePoint[]): RouteFigures {
  const figures = { steepestGrade: 0, climb: 0, lengthOf: { road: 0, tunnel: 0, bridge: 0 } };
  for (let i = 1; i < points.length; i++) {
    const run = points[i].s - points[i - 1].s;
    const rise = points[i].z - points[i - 1].z;
    if (run > 0) figures.steepestGrade = Math.max(figures.steepestGrade, (100 * Math.abs(rise)) / run);
    figures.climb += Math.max(0, rise);
    figures.lengthOf[points[i].kind] += run;
  }
  return figures;
}

/** What people are shown: a design's works, or a trace's own cost. */
export function shownCost({ cost, road }: { cost: number; road?: Road }): number {
  return road ? worksCost(road) : cost;
}
