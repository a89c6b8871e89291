import type { GroundMask } from '../trace/problem';
import type { Road, Standard } from '../../road';

/** Every road here keeps every rule. */
export interface DesignFound {
  status: 'ok';
  road: Road;
  /** Dearer roads in other corridors, cheapest first. There may be fewer than were asked for. */
  alternatives: Road[];
}

export interface DesignNotFound {
  status: 'no-route';
  reason: string;
  /** The leg that failed runs from this waypoint to the next. */
  leg: number;
  /** The ground that could be reached on that leg, where the search for a corridor failed. */
  reached?: GroundMask;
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

/** A change of the standard with which a road was found. */
export interface DesignRemedy {
  /** Such as "possible at 12 %". */
  summary: string;
  change: Partial<Standard>;
  cost: number;
  length: number;
}
