import type { Point3 } from '../../geometry/point';
import { cos, sin } from '../../geometry/trig';
import type { CulvertSize } from './culvert-sizes';
import type { Headwater } from './headwater';

/** A tunnel passes under its stream, and needs nothing. */
export const CROSSING_KINDS = ['ford', 'culvert', 'bridge', 'tunnel'] as const;
export type CrossingKind = (typeof CROSSING_KINDS)[number];

/** Where a line crosses a stream. Its `z` is the road's. Lengths are metres. */
export interface StreamCrossing extends Point3 {
  s: number;
  /** The level of the stream's bed. */
  bed: number;
  /** Of the stream as it flows, radians anticlockwise from east. */
  heading: number;
  /** Hectares. */
  catchment: number;
  /** The catchment reaches the terrain's edge or a hole, so it may be larger. */
  isPartial: boolean;
  /** Of a mapped stream, its place among the scenario's zones. */
  zone?: number;
}

export interface Culvert extends CulvertSize {
  length: number;
  /** Above the inlet's invert. */
  headwater: number;
  control: Headwater['control'];
  /** From the top of the barrel to the road. */
  cover: number;
  /** By which a drop inlet puts the invert below the bed. */
  drop: number;
}

/** What is built there. */
export interface Crossing extends StreamCrossing {
  kind: CrossingKind;
  /** The design flood, m³/s. */
  flow: number;
  /** Of the bed, percent. */
  slope: number;
  culvert?: Culvert;
  /** Of a ford's paving, along the road. */
  fordLength?: number;
  /** From the flood to the road over a culvert, or to the underside of a bridge. */
  freeboard?: number;
  /** Of a ford or a culvert. A bridge is paid for as a structure. */
  cost: number;
}

/** A culvert's two ends, from upstream. `beyond` lengthens each. */
export function invertOf(
  { x, y, bed, heading, slope }: Crossing,
  { length, drop }: Culvert,
  beyond = 0,
): Point3[] {
  return [-1, 1]
    .map((end) => end * (length / 2 + beyond))
    .map((out) => ({
      x: x + out * cos(heading),
      y: y + out * sin(heading),
      z: bed - drop - (out * slope) / 100,
    }));
}
