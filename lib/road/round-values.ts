// The values that an engineer writes on a drawing, in metres or in feet as the standard has it.
import { FOOT } from '../geometry/foot';
import type { Standard } from './standard';

/** Below each size, a radius is a multiple of this step. */
const RADIUS_STEPS = [
  [30, 1],
  [200, 5],
  [500, 10],
  [1000, 25],
  [2000, 50],
  [5000, 100],
  [Infinity, 500],
];

/** The nearest round radius that is not below `least`. */
export function roundRadius({ inFeet }: Pick<Standard, 'inFeet'>, radius: number, least = 0): number {
  const unit = inFeet ? FOOT : 1;
  const size = Math.max(radius, least) / unit;
  const step = stepAt(size);
  return unit * step * Math.max(1, Math.round(size / step), Math.ceil(least / unit / step - 1e-9));
}

/** The largest round radius that is no wider. */
export function radiusBelow({ inFeet }: Pick<Standard, 'inFeet'>, radius: number): number {
  const unit = inFeet ? FOOT : 1;
  const step = unit * stepAt(radius / unit);
  return step * Math.floor(radius / step + 1e-9);
}

/** Up to the next whole metre, or the next 5 ft. */
export function roundLength({ inFeet }: Pick<Standard, 'inFeet'>, length: number): number {
  const step = inFeet ? 5 * FOOT : 1;
  return step * Math.ceil(length / step - 1e-9) + 0;
}

function stepAt(size: number): number {
  return RADIUS_STEPS.find(([below]) => size < below)?.[1] ?? 1;
}
