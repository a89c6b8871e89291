// A rate that jumps from place to place has no slope, so a line would lie on the very edge, and the plan fitted to it beyond.
import type { Accumulator } from '../descent/accumulator';
import type { LineGeometry } from '../descent/line';
import { surchargeAt } from '../tables/surcharge';
import type { StageParameters } from './stage';

const ROUNDING = 1e-9;

/** Raises each sample on the ground to the dearest rate around it, and leads it away from that. */
export function addRatesBeside(
  { input, costs, limits: { aside } }: StageParameters,
  geometry: LineGeometry,
  sum: Accumulator,
  onGround: Float64Array,
): void {
  if (!costs.variesByPlace) return;
  const { x, y } = geometry.line;
  onGround.forEach((part, sample) => {
    const rateAt = (east: number, north: number): number =>
      surchargeAt(costs, { x: x[sample] + east, y: y[sample] + north }, input.standard.width).open;
    const here = rateAt(0, 0);
    // A rate that changes evenly has a slope of its own, which the price of the earthworks follows.
    const jumps = (ahead: number, behind: number): [number, number] =>
      Math.abs(ahead + behind - 2 * here) > Math.abs(ahead - behind) / 2 + ROUNDING * here
        ? [ahead - here, behind - here]
        : [0, 0];
    const [east, west] = jumps(rateAt(aside, 0), rateAt(-aside, 0));
    const [north, south] = jumps(rateAt(0, aside), rateAt(0, -aside));
    const metres = part * geometry.shareOf(sample);
    sum.at(sample).price += metres * Math.max(0, east, west, north, south);
    const perMetre = metres / (2 * aside);
    sum.model?.linear().sample(sample, perMetre * (east - west), perMetre * (north - south), 0);
  });
}
