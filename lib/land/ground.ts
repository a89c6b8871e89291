// What lies under a road and round it, as far as only a design takes notice of it.
import type { Point } from '../geometry/point';
import type { Position } from './land';

export interface Material {
  name: string;
  /** For each m³ that is dug. */
  cut: number;
  /** Horizontal per vertical. */
  cutSlope: number;
  /** The share that is fit for fill. 1 where absent. */
  usable?: number;
  /** Compacted over bank volume: under 1 it shrinks, and over 1 it swells. 1 where absent. */
  compaction?: number;
  /** For each metre of tunnel. The route's where absent. */
  tunnel?: number;
}

export interface Layer extends Material {
  /** Metres below the ground. Infinity for the last. */
  bottom: number;
}

/** The layers at a place, from the ground down. They lie parallel to it. */
export interface Strata {
  layers: readonly Layer[];
  /** Metres of the top that are stripped from the whole footprint. */
  topsoil: number;
}

export interface AreaGeometry {
  type: 'Polygon';
  /** Closed rings: the outline, then its holes. */
  coordinates: Position[][];
}

/** Where areas overlap, the last holds. */
export interface Area {
  /** It holds everywhere where this is absent. */
  geometry?: AreaGeometry;
}

export interface GeologyArea extends Area {
  strata: Strata;
}

export interface Parcel extends Area {
  /** For each m² that is taken. */
  price: number;
}

export const PIT_KINDS = ['borrow', 'spoil'] as const;
export type PitKind = (typeof PIT_KINDS)[number];

export interface Pit extends Point {
  name: string;
  kind: PitKind;
  /** m³. It has no limit where this is absent. */
  capacity?: number;
  /** For each m³ at the pit. The route's `borrow` or `spoil` where absent. */
  price?: number;
}

export function layerAt({ layers }: Strata, depth: number): Layer {
  let index = 0;
  while (depth >= layers[index].bottom) index++;
  return layers[index];
}

/** Compacted m³ of fill from a m³ of cut. */
export function yieldOf({ usable = 1, compaction = 1 }: Material): number {
  return usable * compaction;
}

/** m³ of spoil from a m³ of cut. */
export function wasteOf({ usable = 1 }: Material): number {
  return 1 - usable;
}
