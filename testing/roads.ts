import type { Point } from '../lib/geometry/point';
import type { Zone } from '../lib/land';
import { DEFAULT_PRICES, type Prices } from '../lib/cost';
import {
  buildRoad,
  completeStandard,
  DEFAULT_STANDARD,
  layPlan,
  type Alignment,
  type DesignInput,
  type DesignWaypoint,
  type Road,
  type Standard,
} from '../lib/road';
import type { HeightField } from '../lib/terrain/height-field';
import type { ScenarioContent } from '../lib/scenario/scenario';
import { withWorks } from './ground';

export { box } from './box';

export interface Setting {
  /** Level at 0 where absent. */
  ground?: (x: number, y: number) => number;
  spacing?: number;
  zones?: Zone[];
  waterLevel?: number;
  /** Geology, parcels, pits and a storm, as a scenario has them. */
  works?: Partial<ScenarioContent>;
  standard?: Partial<Standard>;
  prices?: Partial<Prices>;
  /** The line's own ends where absent. */
  waypoints?: DesignWaypoint[];
}

/** 1 km due east from the origin, through these [station, level, curve length]. */
export function straight(...profile: [s: number, z: number, length?: number][]): Alignment {
  return {
    plan: [0, 1000].map((x) => ({ x, y: 0, radius: 0 })),
    profile: profile.map(([s, z, length = 0]) => ({ s, z, length })),
  };
}

export function level(z: number): Alignment {
  return straight([0, z], [1000, z]);
}

/** From x = −100 to 1100, and from y = −200 to 400. */
export function fieldOf(ground: (x: number, y: number) => number, spacing = 10): HeightField {
  const grid = { columns: 1200 / spacing + 1, rows: 600 / spacing + 1, spacing, west: -100, south: -200 };
  const heights = Float32Array.from({ length: grid.columns * grid.rows }, (_, at) =>
    ground(grid.west + (at % grid.columns) * spacing, grid.south + Math.floor(at / grid.columns) * spacing),
  );
  return { ...grid, heights };
}

export function inputFor({ plan, profile }: Alignment, setting: Setting = {}): DesignInput {
  const { ground = () => 0, spacing, zones = [], waterLevel } = setting;
  const land = withWorks({ field: fieldOf(ground, spacing), zones, waterLevel }, setting.works);
  const end = ({ x, y }: Point, z: number): DesignWaypoint => ({ x, y, level: z });
  return {
    land,
    waypoints: setting.waypoints ?? [end(plan[0], profile[0].z), end(plan.at(-1), profile.at(-1).z)],
    standard: completeStandard({ ...DEFAULT_STANDARD, ...setting.standard }),
    prices: { ...DEFAULT_PRICES, ...setting.prices },
  };
}

export function roadAlong(alignment: Alignment, setting?: Setting): Road {
  return buildRoad(inputFor(alignment, setting), alignment);
}

/** A triangular ridge across the line at x = 500, 400 m wide at its foot. A valley where `height` is negative. */
export function ridgeOf(height: number): (x: number) => number {
  return (x) => height * Math.max(0, 1 - Math.abs(x - 500) / 200);
}

/** Level at `z`, from the origin through these [x, y, radius, clothoid] to the last. */
export function bends(
  z: number,
  ...points: [x: number, y: number, radius?: number, clothoid?: number][]
): Alignment {
  const plan = [[0, 0], ...points].map(([x, y, radius = 0, clothoid]) => ({ x, y, radius, clothoid }));
  return { plan, profile: [0, layPlan(plan, 0).length].map((s) => ({ s, z, length: 0 })) };
}
