import { clamp } from '../../geometry/clamp';
import type { Point, Point3 } from '../../geometry/point';
import type { Land } from '../../land';
import { heightAt, type HeightField } from '../../terrain/height-field';
import type { Crossing } from '../drainage/crossing';
import type { Road, RoutePoint } from '../road';
import { sidesOf, type Sides } from '../section/sides';
import { templateOf, type SectionTemplate } from '../template';
import { smoothTrace } from './smooth-trace';

export type BuiltPlace = RoutePoint & Sides;

/** A route as it stands in the landscape. It is plain data, so it can go to a worker. */
export interface BuiltLine extends SectionTemplate {
  /** A few metres apart. Each one's kind is that of the stretch which arrives at it. */
  points: BuiltPlace[];
  isPaved: boolean;
  drivesOnLeft?: boolean;
  /** Its fords and culverts. */
  crossings?: Crossing[];
  /** The stations of its bridges' piers, where they were priced. */
  piers?: number[];
}

/** A trace has no standard, so it is drawn as a gravel track. */
const TRACK = { width: 4, cutSlope: 0.8, fillSlope: 1.3, isPaved: false };
/** In half widths. A sharper corner is cut off. */
const LONGEST_MITRE = 2;

export function lineOfDesign(
  {
    stations,
    crossings,
    structures,
  }: Pick<Road, 'stations'> & Partial<Pick<Road, 'crossings' | 'structures'>>,
  standard: SectionTemplate & Pick<BuiltLine, 'drivesOnLeft'>,
): BuiltLine {
  const points = stations.map((station, index) => {
    const { s, x, y, z, kind } = station;
    // A stretch with one end on a structure belongs to that structure.
    const arriving = kind === 'road' && index > 0 ? stations[index - 1].kind : kind;
    return { s, x, y, z, kind: arriving, ...sidesOf(station) };
  });
  return {
    points,
    ...templateOf(standard),
    isPaved: true,
    ...(standard.drivesOnLeft && { drivesOnLeft: true }),
    ...(crossings && { crossings: crossings.filter(({ kind }) => kind === 'ford' || kind === 'culvert') }),
    ...(structures?.some(({ piers }) => piers) && {
      piers: structures.flatMap(({ piers = [] }) => piers.map(({ s }) => s)),
    }),
  };
}

export function lineOfTrace(points: readonly RoutePoint[], land: Land): BuiltLine {
  return { ...TRACK, points: smoothTrace(points, land) };
}

/** For each point, the way to go for each metre to the left. At a corner it is longer, so the width stays the same. */
export function mitresOf(points: readonly Point[]): Point[] {
  const leftOf = (index: number): Point => {
    const at = clamp(index, 0, points.length - 2);
    const [dx, dy] = [points[at + 1].x - points[at].x, points[at + 1].y - points[at].y];
    const length = Math.hypot(dx, dy) || 1;
    return { x: -dy / length, y: dx / length };
  };
  return points.map((_, index) => {
    const [before, after] = [leftOf(index - 1), leftOf(index)];
    const scale = 1 / Math.max(2 / LONGEST_MITRE ** 2, 1 + before.x * after.x + before.y * after.y);
    return { x: (before.x + after.x) * scale, y: (before.y + after.y) * scale };
  });
}

export function beside({ x, y, z }: Point3, mitre: Point, left: number, up = 0): Point3 {
  return { x: x + mitre.x * left, y: y + mitre.y * left, z: z + up };
}

/** In rotor diameters. */
const [PAD_LENGTH, PAD_WIDTH] = [0.36, 0.22];
const PAD_PIECES = 8;
/** Metres. A road that ends on the pad is drawn over it. */
const SUNK = 0.08;

/** A turbine's level gravel pad, which lies along the slope. Undefined where there is no ground. */
export function padOf(field: HeightField, { x, y }: Point, rotorDiameter: number): BuiltLine | undefined {
  const z = heightAt(field, x, y) - SUNK;
  if (Number.isNaN(z)) return undefined;
  const [length, width] = [PAD_LENGTH, PAD_WIDTH].map((share) => Math.max(4, share * rotorDiameter));
  const riseTowards = (east: number, north: number): number =>
    heightAt(field, x + east, y + north) - heightAt(field, x - east, y - north) || 0;
  const uphill = Math.atan2(riseTowards(0, width / 2), riseTowards(width / 2, 0));
  const points = Array.from({ length: PAD_PIECES + 1 }, (_, piece) => {
    const s = (piece * length) / PAD_PIECES;
    const along = s - length / 2;
    return { s, x: x - along * Math.sin(uphill), y: y + along * Math.cos(uphill), z, kind: 'road' as const };
  });
  return { points, width, cutSlope: 1, fillSlope: 1.5, isPaved: false };
}
