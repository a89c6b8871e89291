import type { Point } from '../../geometry/point';
import { InputError } from '../../input-error';
import { checkWaypoints, type Land } from '../../land';
import type { RoutePoint } from '../../road';
import type { GroundMask, NotFound, RemedyOf } from '../no-route';
import type { TraceSettings } from './settings';

/** Goes up whenever the same inputs may give another road. Stored results record it. */
export const TRACE_SOLVER_VERSION = 3;

export interface TraceProblem {
  land: Land;
  /** The start, any via points, and the goal. */
  waypoints: readonly Point[];
  settings: TraceSettings;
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

export interface TraceNotFound extends NotFound {
  reached: GroundMask;
  cellSize: number;
  expanded: number;
}

export type TraceResult = TraceFound | TraceNotFound;

export type Remedy = RemedyOf<TraceSettings>;

const MAX_REACH = 16;

/** Throws an InputError that names the first thing which makes the problem meaningless. */
export function checkProblem({ land, waypoints, settings }: TraceProblem): void {
  checkWaypoints(land.field, waypoints);
  checkSettings(land, settings);
}

export function checkSettings(land: Land, settings: TraceSettings): void {
  // A negative cost would let a search go round for ever.
  checkAmounts({ ...settings, peopleWeight: Math.abs(settings.peopleWeight ?? 0) }, "The trace's");
  for (const zone of land.zones) checkAmounts(zone, `In the zone "${zone.name}", the`);
  if (settings.cellSize === 0) throw new InputError("The trace's cellSize must be more than 0.");
  if (!Number.isInteger(settings.reach) || settings.reach < 1 || settings.reach > MAX_REACH) {
    throw new InputError(`The trace's reach must be a whole number from 1 to ${MAX_REACH}.`);
  }
  for (const key of ['tunnels', 'bridges'] as const) {
    const span = settings[key];
    if (!span) continue;
    checkAmounts(span, `The ${key}'`);
    if (span.minLength > span.maxLength) {
      throw new InputError(
        `The shortest of the ${key}, ${span.minLength} m, is longer than the longest, ${span.maxLength} m.`,
      );
    }
    if (span.samples !== undefined && !(Number.isInteger(span.samples) && span.samples > 0)) {
      throw new InputError(`The ${key}' samples must be a whole number, 1 or more.`);
    }
  }
}

function checkAmounts(record: object, owner: string): void {
  for (const [key, value] of Object.entries(record)) {
    if (typeof value === 'number' && !(value >= 0 && value < Infinity)) {
      throw new InputError(`${owner} ${key} must be a number, 0 or more, and is ${value}.`);
    }
  }
}
