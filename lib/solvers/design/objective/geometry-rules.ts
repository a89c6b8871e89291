import { toDegrees, wrapAngle } from '../../../geometry/angle';
import type { Ledger } from '../descent/ledger';
import type { Measures } from '../descent/line';
import { endsOf } from '../../../road';
import { aimedEndsOf } from '../ways-out';
import type { Setting } from './setting';

/** Of a least radius of road, for a radian. */
const STRAIGHT = 0.03;

/** For a radian. Even where turning is free, a little price makes a line run straight when it might as well. */
export function turningPrice({ input, metre }: Setting): number {
  return toDegrees(input.prices.turning) + STRAIGHT * metre * input.standard.minRadius;
}

/** The least radius, the price of turning and the headings at the ends, for a line that has no curves of its own. */
export function enterPlanRules(
  setting: Setting,
  measures: Measures,
  ledger: Ledger,
  radii: Float64Array,
): void {
  const { fines, spacing } = setting;
  const { heading } = measures;
  const perRadian = turningPrice(setting);
  for (let sample = 1; sample < heading.length; sample++) {
    const share = measures.shareOf(sample);
    const curvature = measures.curvatureAt(sample);
    const perLength = -curvature / (2 * share);
    ledger
      .range(curvature, -1 / radii[sample], 1 / radii[sample], fines.turn * spacing)
      ?.segment(sample - 1, perLength, -1 / share, 0)
      .segment(sample, perLength, 1 / share, 0);
    ledger
      .range(curvature * share, 0, 0, perRadian, true)
      ?.segment(sample - 1, 0, -1, 0)
      .segment(sample, 0, 1, 0);
  }
  aimedEndsOf(setting.input).forEach(({ leeway = 0, ...end }, index) => {
    const segment = index * (heading.length - 1);
    if (end.heading !== undefined)
      ledger
        .range(wrapAngle(heading[segment] - end.heading), -leeway, leeway, 3 * fines.turn)
        ?.segment(segment, 0, 1, 0);
  });
}

/** The vertical curves and the grades at the ends, for a line that has no grades of its own. */
export function enterProfileRules(
  { input, limits, fines, spacing }: Setting,
  measures: Measures,
  ledger: Ledger,
): void {
  const { slope } = measures;
  for (let sample = 1; sample < slope.length; sample++) {
    const share = measures.shareOf(sample);
    const bend = (slope[sample] - slope[sample - 1]) / share;
    const perLength = -bend / (2 * share);
    ledger
      .range(bend, -limits.crest, limits.sag, fines.bend * spacing)
      ?.segment(sample - 1, perLength, 0, -1 / share)
      .segment(sample, perLength, 0, 1 / share);
  }
  endsOf(input).forEach((end, index) => {
    const segment = index * (slope.length - 1);
    if (end.slope !== undefined)
      ledger.range(slope[segment], end.slope, end.slope, 3 * fines.bend)?.segment(segment, 0, 0, 1);
  });
}

/** A limit of Infinity is not entered. */
export function enterSlopeLimits(
  { fines }: Setting,
  { slope }: Measures,
  ledger: Ledger,
  limits: ArrayLike<number>,
  spacing: number,
): void {
  for (let segment = 0; segment < slope.length; segment++) {
    const limit = limits[segment];
    if (limit < Infinity)
      ledger.range(slope[segment], -limit, limit, fines.height * spacing)?.segment(segment, 0, 0, 1);
  }
}
