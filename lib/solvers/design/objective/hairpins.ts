import type { LineGeometry } from '../descent/line';
import { hairpinRadiusOf } from '../../../road';
import type { StageParameters } from './stage';

/** Where a standard lowers the grade in hairpins, each bend must be either this wide or this gentle. */
export interface HairpinRule {
  radius: number;
  slope: number;
}

export function hairpinRuleOf({ input: { standard }, limits }: StageParameters): HairpinRule | null {
  const { maxGrade, maxHairpinGrade = maxGrade, minRadius } = standard;
  if (maxHairpinGrade >= maxGrade || hairpinRadiusOf(standard) < minRadius) return null;
  return {
    radius: (hairpinRadiusOf(standard) * limits.radius) / minRadius,
    slope: (limits.slope * maxHairpinGrade) / maxGrade,
  };
}

/** Whether a bend is nearer to being gentle enough than to being wide enough. Its segments each have `length`. */
export function isKeptGentle(
  { penalties }: StageParameters,
  rule: HairpinRule,
  bend: { radius: number; turn: number; length: number; slopes: readonly number[] },
): boolean {
  const steepest = Math.max(...bend.slopes.map(Math.abs));
  if (steepest < 0.8 * rule.slope) return true;
  const tooSteep = bend.slopes.reduce((sum, slope) => sum + Math.max(0, Math.abs(slope) - rule.slope), 0);
  const tooTight = Math.max(0, 1 - bend.radius / rule.radius) * Math.abs(bend.turn);
  return penalties.height * bend.length * tooSteep < 2 * penalties.turn * tooTight;
}

/** A free line's least radius at each sample, and its steepest slope on each segment. */
export function freeLimits(
  stage: StageParameters,
  geometry: LineGeometry,
): { radii: Float64Array; slopes: Float64Array } {
  const radii = geometry.s.map(() => stage.limits.radius);
  const slopes = geometry.slope.map(() => stage.limits.slope);
  const rule = hairpinRuleOf(stage);
  for (let sample = 1; rule && sample < slopes.length; sample++) {
    const length = geometry.shareOf(sample);
    const curvature = Math.abs(geometry.curvatureAt(sample));
    const around = [geometry.slope[sample - 1], geometry.slope[sample]];
    const bend = { radius: 1 / curvature, turn: curvature * length, length: length / 2, slopes: around };
    if (isKeptGentle(stage, rule, bend)) slopes.fill(rule.slope, sample - 1, sample + 1);
    else radii[sample] = rule.radius;
  }
  return { radii, slopes };
}
