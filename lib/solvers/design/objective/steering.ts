// Left alone, a free line swings from one least radius to the other far more often than curves and straights can.
import { hasElementRules, tightestClothoid, type Standard } from '../../../road';
import type { LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/accumulator';
import type { StageParameters } from './stage';

/** What a curve of the least radius costs a free line, as a share of the price of the road that it needs. */
const CURVE_PRICE = 0.03;
/** Of the rate at which clothoids change the curvature. The rest allows for the arcs, where it may not change. */
const RATE_SHARE = 0.8;

/** Prices each change of a free line's curvature, and limits its rate, so that the plan fitted to it has room. */
export function addSteering(stage: StageParameters, geometry: LineGeometry, sum: Accumulator): void {
  const { input, limits, meanPrice, penalties, spacing } = stage;
  if (!hasElementRules(input.standard)) return;
  const { ramp, period } = lengthsOf(input.standard);
  const rate = RATE_SHARE / limits.radius / ramp;
  const price = (CURVE_PRICE * meanPrice * period * limits.radius) / 2;
  for (let sample = 1; sample < geometry.heading.length - 1; sample++) {
    const [before, after] = [geometry.shareOf(sample), geometry.shareOf(sample + 1)];
    const change = geometry.curvatureAt(sample + 1) - geometry.curvatureAt(sample);
    const hold = (most: number, weight: number, isPrice: boolean): unknown =>
      sum
        .at(sample)
        .range(change, -most, most, weight, isPrice)
        ?.segment(sample - 1, 0, 1 / before, 0)
        .segment(sample, 0, -1 / before - 1 / after, 0)
        .segment(sample + 1, 0, 1 / after, 0);
    hold(0, price, true);
    if (ramp > 0) hold(rate * geometry.length[sample], (penalties.turn * spacing) / 4, false);
  }
}

/** In a row of the tightest reverse curves: metres from no curvature to the most, and from one curve to the next. */
function lengthsOf(standard: Standard): { ramp: number; period: number } {
  const { minTangentReverse = 0, minArcLength = 0, minCurveLength = 0 } = standard;
  const clothoid = tightestClothoid(standard);
  return {
    ramp: clothoid + minTangentReverse / 2,
    period: Math.max(minCurveLength, 2 * clothoid + minArcLength) + minTangentReverse,
  };
}
