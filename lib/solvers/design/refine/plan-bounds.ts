import { wrapAngle } from '../../../geometry/angle';
import { tan } from '../../../geometry/trig';
import {
  leastBank,
  neighbourLimits,
  runoffInArc,
  runoffRate,
  spiralLengthOf,
  type Curve,
  type PlanPoint,
  type Standard,
} from '../../../road';
import type { Bound } from '../descent/shape';
import { aimedEndsOf } from '../end-headings';
import { turningPrice } from '../objective/geometry-rules';
import type { StageParameters } from '../objective/stage';
import { curveRulesOf, SPARE_LENGTH, WIDEST_CURVE, type CurveRules } from './curve-rules';
import type { Piece } from './plan-pieces';

/** What the least radius costs, as a share of the shortest curve's price. Where it is all the same, curves are wide. */
const TIGHTNESS = 0.01;

/** A plan as one step of the descent leaves it. */
export interface MovedPlan {
  points: PlanPoint[];
  curves: Curve[];
  /** Of each curve that has one point, without its clothoids. */
  tangents: number[];
}

/** What is held fixed so that a plan ends with round figures. */
export interface Pins {
  /** Of each curve. Undefined for one that is still free. */
  radii: (number | undefined)[];
  /** For the straight before each curve, and the last: whether it is to have no length. */
  closed: boolean[];
}

/** What a step may not change about a curve. */
export interface CurveLimits {
  leastRadius: number;
  hand: number;
}

/**
 * A plan's bounds, in this order: the start's heading; for each curve, those of the straight before it and then its
 * own; those of the last straight; the goal's heading.
 */
export class PlanBounds {
  private readonly rules: CurveRules | undefined;
  private readonly perStraight: number;
  private readonly perCurve: number;
  /** The weight of a metre by which a length falls short. */
  private readonly perMetre: number;

  constructor(
    private readonly stage: StageParameters,
    private readonly limits: readonly CurveLimits[],
    private readonly pins?: Pins,
  ) {
    this.rules = curveRulesOf(stage.input.standard);
    [this.perStraight, this.perCurve] = this.rules ? [3, 9] : [1, 4];
    this.perMetre = (4 * stage.penalties.turn) / stage.limits.radius;
  }

  /** Those that depend on the curves from `first` to `last`. The end is exclusive. */
  rangeOf(first: number, last: number): [number, number] {
    const { perCurve, perStraight, limits } = this;
    const end = last + 1 >= limits.length ? perCurve * limits.length + 1 : perCurve * (last + 1);
    return [Math.max(0, perCurve * first), end + 1 + perStraight];
  }

  /** The index of the bound that holds a curve's curvature, under a standard with rules for its elements. */
  curvatureOf(curve: number): number {
    return this.perCurve * (curve + 1);
  }

  of(plan: MovedPlan, pieces: readonly Piece[]): Bound[] {
    const { input, penalties } = this.stage;
    const [start, goal] = aimedEndsOf(input).map(({ heading, leeway = 0 }, index): Bound => {
      const { tangent } = pieces[index * (pieces.length - 1)];
      return {
        value: wrapAngle(tangent.heading - (heading ?? 0)),
        low: -leeway,
        high: leeway,
        weight: heading === undefined ? 0 : 10 * penalties.turn,
      };
    });
    const ofStraight = (index: number): Bound[] => this.ofStraight(plan, index, pieces[index].tangent.length);
    const between = plan.curves.flatMap((_, index) => [...ofStraight(index), ...this.ofCurve(plan, index)]);
    return [start, ...between, ...ofStraight(plan.curves.length), goal];
  }

  /** Those of the straight that leads to a curve, or to the goal. */
  ofStraight({ curves }: MovedPlan, index: number, length: number): Bound[] {
    const { rules, limits } = this;
    if (!rules) return [this.atLeast(length, 0.1)];
    const [before, after] = [index > 0 ? curves[index - 1] : undefined, curves.at(index)];
    const [hand, next] = [before ? limits[index - 1].hand : 0, after ? limits[index].hand : 0];
    const straight = this.atLeast(length, rules.straightBetween(hand, next) + SPARE_LENGTH);
    return [
      this.pins?.closed[index] ? { ...straight, low: 0, high: 0 } : straight,
      this.atLeast(
        before && after && hand !== next ? spareRunoff(rules.standard, before, after, length) : 0,
        0,
      ),
      this.atLeast(before && after ? spareRatio(rules.standard, before, after, length) : 0, 0),
    ];
  }

  ofCurve({ curves, tangents, points }: MovedPlan, index: number): Bound[] {
    const { stage, rules } = this;
    const { first, last, radius, turn } = curves[index];
    const { leastRadius, hand } = this.limits[index];
    const pinned = this.pins?.radii[index];
    const spare =
      last > first ? radius - leastRadius : tangents[index] - leastRadius * tan(Math.abs(turn) / 2);
    const common: Bound[] = [
      pinned === undefined
        ? this.atLeast(spare, rules ? SPARE_LENGTH / 10 : 0)
        : { ...this.atLeast(radius, pinned), high: pinned },
      { value: turn, low: 0, high: 0, weight: turningPrice(stage), isPrice: true },
    ];
    if (!rules) {
      const length = last > first ? radius * Math.abs(turn) : 2 * tangents[index];
      const low = Math.max(2, spiralLengthOf(stage.input.standard));
      return [...common, { value: length, low, high: Infinity, weight: stage.meanPrice, isPrice: true }];
    }
    // From the tangent and not from the radius, which leaps about as a turn nears nothing.
    const half = Math.max(1e-9, Math.abs(turn) / 2);
    const swept = last > first || pinned ? 2 * half * radius : (2 * half * tangents[index]) / tan(half);
    const clothoid = points[first].clothoid ?? 0;
    return [
      ...common,
      this.atLeast(pinned ? 0 : (hand * turn - swept / WIDEST_CURVE) * stage.limits.radius, 0),
      this.atLeast(swept - clothoid, rules.leastArc),
      this.atLeast(swept + clothoid, rules.leastCurve),
      {
        value: 1 / radius,
        low: -Infinity,
        high: 0,
        weight: TIGHTNESS * stage.meanPrice * rules.leastCurve * stage.limits.radius,
        isPrice: true,
      },
    ];
  }

  private atLeast(value: number, low: number): Bound {
    return { value, low, high: Infinity, weight: this.perMetre };
  }
}

/** Metres by which a bound's penalty is due. */
export function shortfallOf(bounds: readonly Bound[]): number {
  return Math.max(
    0,
    ...bounds.map(({ value, low, high, isPrice }) => (isPrice ? 0 : Math.max(low - value, value - high))),
  );
}

/** Metres that are left between two reverse curves, once the banks that their speed needs have run off. */
function spareRunoff(standard: Standard, before: Curve, after: Curve, straight: number): number {
  const spareOf = ({ radius, turn, spiral }: Curve): number =>
    spiral +
    runoffInArc(radius * Math.abs(turn) - spiral) -
    leastBank(standard, radius) / runoffRate(standard);
  return standard.maxSuperelevation ? straight + spareOf(before) + spareOf(after) - SPARE_LENGTH : 0;
}

/** Two neighbours may be far apart, or both wide, or alike. This is the most room that any of those leaves, in metres. */
function spareRatio(standard: Standard, before: Curve, after: Curve, straight: number): number {
  if (standard.maxRadiusRatio === undefined) return 0;
  const limits = neighbourLimits(standard);
  const [tighter, wider] = [Math.min(before.radius, after.radius), Math.max(before.radius, after.radius)];
  const share = Math.max(tighter / limits.radius, (standard.maxRadiusRatio * tighter) / wider);
  return Math.max(straight - limits.straight, 2 * limits.straight * (share - 1)) - SPARE_LENGTH;
}
