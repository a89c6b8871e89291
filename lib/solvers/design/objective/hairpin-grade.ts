// The lower grade limit in tight curves. It either steps at the hairpin radius, or falls gradually towards it.
import { gradeCompensation, hairpinRadiusOf } from '../../../road';
import type { LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/accumulator';
import type { LocalModel } from '../descent/local-model';
import type { Bound } from '../descent/shape';
import type { StageParameters } from './stage';

/** Where a standard lowers the grade in hairpins, each bend must be either this wide or this gentle. */
export interface HairpinRule {
  radius: number;
  slope: number;
  /** The slope that is lost for each unit of curvature in a wider bend. 0 where the limit steps. */
  compensation: number;
}

export function hairpinRuleOf({ input: { standard }, limits }: StageParameters): HairpinRule | null {
  const { maxGrade, maxHairpinGrade = maxGrade, minRadius } = standard;
  const compensation = gradeCompensation(standard) / 100;
  if (maxHairpinGrade >= maxGrade || (hairpinRadiusOf(standard) < minRadius && compensation === 0))
    return null;
  return {
    radius: (hairpinRadiusOf(standard) * limits.radius) / minRadius,
    slope: (limits.slope * maxHairpinGrade) / maxGrade,
    compensation,
  };
}

/** Whether a bend is nearer to being gentle enough than to being wide enough. Its segments each have `length`. */
export function isKeptGentle(
  { penalties }: StageParameters,
  rule: HairpinRule,
  bend: { radius: number; turn: number; length: number; slopes: readonly number[] },
): boolean {
  if (rule.compensation > 0) return bend.radius < rule.radius;
  const steepest = Math.max(...bend.slopes.map(Math.abs));
  if (steepest < 0.8 * rule.slope) return true;
  const tooSteep = bend.slopes.reduce((sum, slope) => sum + Math.max(0, Math.abs(slope) - rule.slope), 0);
  const tooTight = Math.max(0, 1 - bend.radius / rule.radius) * Math.abs(bend.turn);
  return penalties.height * bend.length * tooSteep < 2 * penalties.turn * tooTight;
}

/** Holds a segment to the grade that is left at a curvature. Returns the model, for that curvature's derivative. */
function addCompensation(
  { input, limits, penalties, spacing }: StageParameters,
  { slope }: LineGeometry,
  sum: Accumulator,
  { compensation }: HairpinRule,
  segment: number,
  curvature: number,
): LocalModel | undefined {
  const lost = compensation * (curvature - 1 / (input.standard.fullGradeRadius ?? Infinity));
  // On a straight this is as far from its limit as a bend of the full-grade radius would bring it.
  const reach = (0.5 * compensation) / (input.standard.fullGradeRadius ?? Infinity) + 0.1 * limits.slope;
  return sum
    .at(segment)
    .limit(Math.abs(slope[segment]) + lost - limits.slope, penalties.height * spacing, reach)
    ?.segment(segment, 0, 0, Math.sign(slope[segment]));
}

/** A segment on a curve, at a share of the curvature that the bound with this index holds. */
export interface CurvedSegment {
  segment: number;
  share: number;
  bound: number;
}

export function addCurveCompensation(
  stage: StageParameters,
  geometry: LineGeometry,
  sum: Accumulator,
  curved: readonly CurvedSegment[],
  bounds: readonly Bound[],
): void {
  const rule = hairpinRuleOf(stage);
  if (!rule) return;
  for (const { segment, share, bound } of curved)
    addCompensation(stage, geometry, sum, rule, segment, share * bounds[bound].value)?.bound(
      bound,
      share * rule.compensation,
    );
}

/** The same for a free line, beside each of these samples. */
export function addFreeCompensation(
  stage: StageParameters,
  geometry: LineGeometry,
  sum: Accumulator,
  samples: readonly number[],
): void {
  const rule = hairpinRuleOf(stage);
  if (!rule) return;
  for (const sample of samples) {
    const curvature = geometry.curvatureAt(sample);
    const perTurn = (rule.compensation * Math.sign(curvature)) / geometry.shareOf(sample);
    const perLength = (-perTurn * curvature) / 2;
    for (const segment of [sample - 1, sample]) {
      addCompensation(stage, geometry, sum, rule, segment, Math.abs(curvature))
        ?.segment(sample - 1, perLength, -perTurn, 0)
        .segment(sample, perLength, perTurn, 0);
    }
  }
}

/** A free line's least radius at each sample, its steepest slope on each segment, and the samples that trade one for the other. */
export function freeLimits(
  stage: StageParameters,
  geometry: LineGeometry,
): { radii: Float64Array; slopes: Float64Array; compensated: number[] } {
  const compensated = [];
  const radii = geometry.s.map(() => stage.limits.radius);
  const slopes = geometry.slope.map(() => stage.limits.slope);
  const rule = hairpinRuleOf(stage);
  for (let sample = 1; rule && sample < slopes.length; sample++) {
    const length = geometry.shareOf(sample);
    const curvature = Math.abs(geometry.curvatureAt(sample));
    const around = [geometry.slope[sample - 1], geometry.slope[sample]];
    const bend = { radius: 1 / curvature, turn: curvature * length, length: length / 2, slopes: around };
    if (isKeptGentle(stage, rule, bend)) slopes.fill(rule.slope, sample - 1, sample + 1);
    else if (rule.compensation > 0) compensated.push(sample);
    else radii[sample] = rule.radius;
  }
  return { radii, slopes, compensated };
}
