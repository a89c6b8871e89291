import type { Point } from '../../geometry/point';
import type { Grid } from '../../terrain/height-field';
import type { Land } from '../../land';
import type { RoutePoint } from '../../road';
import type { TraceSettings } from './settings';

/** Goes up whenever the same inputs may give another road. Stored results record it. */
export const TRACE_SOLVER_VERSION = 2;

export interface TraceProblem {
  land: Land;
  /** The start, any via points, and the goal. */
  waypoints: readonly Point[];
  settings: TraceSettings;
}

/** A set of places, for drawing: 1 where the set has a node. At most 512 samples a side. */
export interface GroundMask extends Grid {
  cells: Uint8Array;
}

export interface TraceProgress {
  /** An estimate from 0 to 1 that never falls. */
  fraction: number;
  /** The ground searched so far. Worked out on request, and only until the job is resumed. */
  searched(): GroundMask;
}

export interface TraceFound {
  status: 'ok';
  cost: number;
  /** Plan length, m. */
  length: number;
  points: RoutePoint[];
  cellSize: number;
  /** True where a cheaper route may exist: a greedy search, or sampled spans. */
  approximate: boolean;
  /** States taken from the queue, those of the heuristic's search included. */
  expanded: number;
}

export interface TraceNotFound {
  status: 'no-route';
  reason: string;
  /** The leg that failed runs from this waypoint to the next. */
  leg: number;
  /** The ground that could be reached on that leg. */
  reached: GroundMask;
  cellSize: number;
  expanded: number;
}

export type TraceResult = TraceFound | TraceNotFound;

/** A change of settings with which a route was found. */
export interface Remedy {
  /** Such as "possible at 7.5 %" or "possible with tunnels". */
  summary: string;
  change: Partial<TraceSettings>;
  cost: number;
  length: number;
}
