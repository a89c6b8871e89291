import { toDegrees, wrapAngle } from '../../../geometry/angle';
import { endsOf } from '../../../road';
import type { LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/accumulator';
import { aimedEndsOf } from '../end-headings';
import type { StageParameters } from './stage';

/** The least price of turning a radian, as a share of the price of `minRadius` metres of road. */
const STRAIGHT = 0.03;

/** For a radian. Even where turning is free, a little price makes a line run straight when it might as well. */
export function turningPrice({ input, costs, meanPrice }: StageParameters): number {
  return toDegrees(costs.turning) + STRAIGHT * meanPrice * input.standard.minRadius;
}

/** The least radius, the price of turning and the headings at the ends, for a line that has no curves of its own. */
export function addPlanRules(
  stage: StageParameters,
  geometry: LineGeometry,
  sum: Accumulator,
  radii: Float64Array,
): void {
  const { penalties, spacing } = stage;
  const { heading } = geometry;
  const perRadian = turningPrice(stage);
  for (let sample = 1; sample < heading.length; sample++) {
    const share = geometry.shareOf(sample);
    const curvature = geometry.curvatureAt(sample);
    const perLength = -curvature / (2 * share);
    sum
      .at(sample)
      .range(curvature, -1 / radii[sample], 1 / radii[sample], penalties.turn * spacing)
      ?.segment(sample - 1, perLength, -1 / share, 0)
      .segment(sample, perLength, 1 / share, 0);
    sum
      .range(curvature * share, 0, 0, perRadian, true)
      ?.segment(sample - 1, 0, -1, 0)
      .segment(sample, 0, 1, 0);
  }
  aimedEndsOf(stage.input).forEach(({ leeway = 0, ...end }, index) => {
    const segment = index * (heading.length - 1);
    if (end.heading !== undefined)
      sum
        .at(segment)
        .range(wrapAngle(heading[segment] - end.heading), -leeway, leeway, 3 * penalties.turn)
        ?.segment(segment, 0, 1, 0);
  });
}

/** The vertical curves and the grades at the ends, for a line that has no grades of its own. */
export function addProfileRules(
  { input, limits, penalties, spacing }: StageParameters,
  geometry: LineGeometry,
  sum: Accumulator,
): void {
  const { slope } = geometry;
  for (let sample = 1; sample < slope.length; sample++) {
    const share = geometry.shareOf(sample);
    const bend = (slope[sample] - slope[sample - 1]) / share;
    const perLength = -bend / (2 * share);
    sum
      .at(sample)
      .range(bend, -limits.crest, limits.sag, penalties.bend * spacing)
      ?.segment(sample - 1, perLength, 0, -1 / share)
      .segment(sample, perLength, 0, 1 / share);
  }
  endsOf(input).forEach((end, index) => {
    const segment = index * (slope.length - 1);
    if (end.slope !== undefined)
      sum
        .at(segment)
        .range(slope[segment], end.slope, end.slope, 3 * penalties.bend)
        ?.segment(segment, 0, 0, 1);
  });
}

/** A limit of Infinity is left out. */
export function addSlopeLimits(
  { penalties }: StageParameters,
  { slope }: LineGeometry,
  sum: Accumulator,
  limits: ArrayLike<number>,
  spacing: number,
): void {
  for (let segment = 0; segment < slope.length; segment++) {
    const limit = limits[segment];
    if (limit < Infinity)
      sum
        .at(segment)
        .range(slope[segment], -limit, limit, penalties.height * spacing)
        ?.segment(segment, 0, 0, 1);
  }
}
