import { tan } from '../../../geometry/trig';
import {
  clothoidLength,
  hairpinAt,
  hasElementRules,
  type Curve,
  type PlanPoint,
  type Standard,
} from '../../../road';
import type { Point } from '../../../geometry/point';
import { perObject } from '../../../per-object';

/** Metres. No step gives a curve a wider radius than the first, and one that has rules to keep stays within the second. */
export const WIDEST_RADIUS = 20_000;
export const WIDEST_CURVE = 10_000;
/** Radians. A sharper turn is a hairpin, with two intersection points. */
export const WIDEST_TURN = 1.9;
/** Metres by which each length is kept above its limit. */
export const SPARE_LENGTH = 0.1;
/** Metres. Whatever the standard allows, no arc is a sliver. */
const LEAST_ARC = 6;

/** Undefined for a standard with no rule about a line's elements. */
export const curveRulesOf = perObject((standard: Standard) =>
  hasElementRules(standard) ? new CurveRules(standard) : undefined,
);

/** What a standard asks of the size of each curve, and of the straights between them. */
export class CurveRules {
  readonly leastArc: number;
  readonly leastCurve: number;
  /** From this radius on, a curve may go without clothoids. */
  readonly plainRadius: number;

  constructor(readonly standard: Standard) {
    const { minArcLength = 0, minCurveLength = 0, spirals, maxClothoidRadius = Infinity } = standard;
    this.leastArc = Math.max(LEAST_ARC, minArcLength) + SPARE_LENGTH;
    this.leastCurve = Math.max(this.leastArc, minCurveLength + SPARE_LENGTH);
    this.plainRadius = spirals ? maxClothoidRadius : 0;
  }

  /** A hand is the sign of a curve's turn, and 0 at an end of the road. */
  straightBetween(hand: number, next: number): number {
    const { minTangentSame = 0, minTangentReverse = 0 } = this.standard;
    return hand * next === 0 ? 0 : hand === next ? minTangentSame : minTangentReverse;
  }

  clothoidOf(radius: number, isEased: boolean): number {
    return isEased ? clothoidLength(this.standard, Math.min(radius, this.plainRadius)) : 0;
  }

  /** The curve of a point and the next, with the clothoids that its radius asks for. */
  hairpinAt(points: readonly Point[], first: number, isEased: boolean): Curve | null {
    const plain = hairpinAt(points, first, 0);
    if (!plain || !isEased) return plain;
    // Clothoids make the radius smaller, which may in turn call for shorter ones.
    const clothoid = this.clothoidOf(plain.radius, true);
    const eased = hairpinAt(points, first, clothoid);
    const shorter = eased && this.clothoidOf(eased.radius, true);
    return shorter && shorter < clothoid ? hairpinAt(points, first, shorter) : eased;
  }

  /** Of the curves that turn so far and keep the rules, the one with the shortest tangents. */
  shortest(turn: number, leastRadius: number): Required<Pick<PlanPoint, 'radius' | 'clothoid'>> {
    const plain = { radius: Math.max(leastRadius, this.plainRadius, this.leastCurve / turn), clothoid: 0 };
    if (leastRadius >= this.plainRadius) return plain;
    let radius = leastRadius;
    for (let round = 0; round < 4; round++) {
      const clothoid = this.clothoidOf(radius, true);
      radius = Math.max(leastRadius, Math.max(this.leastArc + clothoid, this.leastCurve - clothoid) / turn);
    }
    const eased = { radius, clothoid: this.clothoidOf(radius, true) };
    return radius < this.plainRadius && tangentOf(eased, turn) < tangentOf(plain, turn) ? eased : plain;
  }
}

/** Near enough: it leaves out the little that a clothoid shifts its arc. */
function tangentOf({ radius, clothoid }: { radius: number; clothoid: number }, turn: number): number {
  return radius * tan(turn / 2) + clothoid / 2;
}
