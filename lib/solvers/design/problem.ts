import { lengthThrough, type Point3 } from '../../geometry/point';
import { InputError } from '../../input-error';
import { checkWaypoints } from '../../land';
import {
  MAX_ROAD_LENGTH,
  SHORTEST_ROAD,
  type Alignment,
  type DesignInput,
  type Reach,
  type Road,
  type Standard,
} from '../../road';
import type { NotFound, RemedyOf } from '../no-route';

/** Goes up whenever the same inputs may give another road. Stored results record it. */
export const DESIGN_SOLVER_VERSION = 3;

export const EFFORTS = ['draft', 'standard', 'thorough'] as const;
export type DesignEffort = (typeof EFFORTS)[number];

export const MAX_ALTERNATIVES = 5;

/** The road as it was before an edit. */
export interface Earlier {
  alignment: Alignment;
  /** Where the edit may have changed its price. Where it now breaks a rule need not be given. */
  touched?: Reach[];
}

export interface DesignProblem extends DesignInput {
  effort: DesignEffort;
  alternatives: number;
  /** A line that a planner has locked. It is priced and checked, and nothing is searched. */
  alignment?: Alignment;
  /** That line is today's road, which is there whatever rules it breaks. */
  isExisting?: boolean;
  /** A line from the start to the goal that is tried beside those of the searches. */
  suggested?: Point3[];
}

/** Every road here keeps every rule, unless it is today's. */
export interface DesignFound {
  status: 'ok';
  road: Road;
  isExisting?: true;
  /** Dearer roads in other corridors, cheapest first. There may be fewer than were asked for. */
  alternatives: Road[];
}

export interface DesignNotFound extends NotFound {
  /** A locked line that breaks a rule, with its price and its breaches. */
  drawn?: Road;
}

export type DesignResult = DesignFound | DesignNotFound;

export interface DesignProgress {
  /** From 0 to 1. It never falls. */
  fraction: number;
  /** The cheapest valid road so far. Given only in the report in which it changes. */
  road?: Road;
}

export type DesignRemedy = RemedyOf<Standard>;

const MAX_WAYPOINTS = 40;

/** Throws an InputError that names the first thing which makes the input meaningless. */
export function checkDesignInput({ land, waypoints }: DesignInput): void {
  if (waypoints.length > MAX_WAYPOINTS) {
    throw new InputError(`A design may have ${MAX_WAYPOINTS} waypoints, and this has ${waypoints.length}.`);
  }
  if (land.geologyFault) throw new InputError(land.geologyFault);
  checkWaypoints(land.field, waypoints);
  const length = lengthThrough(waypoints);
  if (length < SHORTEST_ROAD)
    throw new InputError(`The start and the goal must be at least ${SHORTEST_ROAD} m apart.`);
  if (length > MAX_ROAD_LENGTH) {
    throw new InputError(
      `The waypoints span ${Math.round(length / 1000)} km, and a design may be ${MAX_ROAD_LENGTH / 1000} km long.`,
    );
  }
}
