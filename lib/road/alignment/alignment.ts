import type { Point } from '../../geometry/point';

/** An intersection point of two tangents in plan, or an end of the road. */
export interface PlanPoint extends Point {
  /** Of the curve here, m. 0 at the ends. */
  radius: number;
  /** The length of each of its clothoids, m. Where this is absent, the standard's `spirals` decides. */
  clothoid?: number;
  /**
   * This point and the next share one curve, which touches the line between them. Its radius follows from
   * where they stand. Tangents that turn by half a circle never meet, so one point cannot hold a hairpin.
   */
  hairpin?: boolean;
}

/** An intersection point of two grades, or an end of the road. */
export interface ProfilePoint {
  s: number;
  z: number;
  /** Of the parabola centred here, m. 0 at the ends. */
  length: number;
}

export interface ProfileElement {
  type: 'grade' | 'crest' | 'sag';
  /** Where it begins. */
  s: number;
  z: number;
  length: number;
  /** Percent. */
  startGrade: number;
  endGrade: number;
}

/** All that defines a road's line. Its elements and stations derive from this. */
export interface Alignment {
  plan: PlanPoint[];
  profile: ProfilePoint[];
}
