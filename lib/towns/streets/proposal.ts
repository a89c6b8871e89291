import type { Point } from '../../geometry/point';
import type { Junction } from './street-graph';

/** A piece of street that a pattern wishes for. */
export interface Proposal {
  from: Junction;
  to: Point;
  kind: 'main' | 'lane';
  /** What follows once it is built as far as `end`. `hasJoined` says that it met another street there. */
  next(end: Junction, hasJoined: boolean): Proposal[];
}

/** The global goals of a town's streets. */
export interface Pattern {
  /** `roads` are the bends of the roads and streets that are there, from which others may branch. */
  start(centre: Junction, roads: readonly Junction[]): Proposal[];
  /** Metres within which a street reaches for another. */
  snap: number;
  /** What is tried on bad ground, in order: a turn in radians, and a share of the length. */
  detours: readonly { turn: number; share: number }[];
}
