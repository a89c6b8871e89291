import type { Strata } from '../../land';

/** How a station's section differs from the template. Each is 0 where it is absent. */
export interface Sides {
  /** Percent, positive where that edge is above the centreline. */
  leftCrossfall?: number;
  rightCrossfall?: number;
  /** Metres of pavement beyond the template's edge, in a curve or a turnout. */
  leftWidening?: number;
  rightWidening?: number;
  /** Metres of level, unpaved formation beyond the pavement, which let a driver see round a curve. */
  leftBerm?: number;
  rightBerm?: number;
  /** Metres from the centreline at which a wall ends the slope, being cheaper. With 0 there is no such wall. */
  leftWallAt?: number;
  rightWallAt?: number;
  /** Absent where the ground is one material, at the template's slope. */
  strata?: Strata;
}

export const SIDE_KEYS = [
  'leftCrossfall',
  'rightCrossfall',
  'leftWidening',
  'rightWidening',
  'leftBerm',
  'rightBerm',
  'leftWallAt',
  'rightWallAt',
] as const satisfies readonly (keyof Sides)[];

/** As seen towards the goal: −1 is the left, and 1 the right. */
export type Side = -1 | 1;
export const SIDES: readonly Side[] = [-1, 1];

/** One half of the formation, in metres from the centreline and above it. */
export interface Half {
  /** Rise over run. */
  fall: number;
  paved: number;
  /** Beyond any berm. */
  edge: number;
  edgeRise: number;
  wallAt: number;
  strata?: Strata;
}

export function halfOf(width: number, sides: Sides, side: Side): Half {
  const fall = ((side < 0 ? sides.leftCrossfall : sides.rightCrossfall) ?? 0) / 100;
  const paved = width / 2 + wideningOf(sides, side);
  const wallAt = (side < 0 ? sides.leftWallAt : sides.rightWallAt) ?? 0;
  return {
    fall,
    paved,
    edge: paved + bermOf(sides, side),
    edgeRise: fall * paved,
    wallAt,
    strata: sides.strata,
  };
}

/** Of the formation above the centreline, at a distance from it. It is level beyond the pavement. */
export function riseOf({ fall, paved }: Half, out: number): number {
  return fall * Math.min(out, paved);
}

export function wideningOf({ leftWidening = 0, rightWidening = 0 }: Sides, side: Side): number {
  return side < 0 ? leftWidening : rightWidening;
}

export function bermOf({ leftBerm = 0, rightBerm = 0 }: Sides, side: Side): number {
  return side < 0 ? leftBerm : rightBerm;
}

/** Just those keys of something that has them. */
export function sidesOf(holder: Sides): Sides {
  return Object.fromEntries(
    [...SIDE_KEYS, 'strata' as const].flatMap((key) =>
      holder[key] === undefined ? [] : [[key, holder[key]]],
    ),
  );
}

/** The sides for travel the other way. */
export function swapped(sides: Sides): Sides {
  return sidesOf({
    leftCrossfall: sides.rightCrossfall,
    rightCrossfall: sides.leftCrossfall,
    leftWidening: sides.rightWidening,
    rightWidening: sides.leftWidening,
    leftBerm: sides.rightBerm,
    rightBerm: sides.leftBerm,
    leftWallAt: sides.rightWallAt,
    rightWallAt: sides.leftWallAt,
    strata: sides.strata,
  });
}
