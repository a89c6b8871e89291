import type { PlanElement } from '../../geometry/plan-element';
import { bendsOf } from '../alignment/bends';
import type { Reach, Station } from '../road';
import type { Standard } from '../standard';
import type { Side } from './sides';

/** Metres. Less is not worth building. */
const LEAST_WIDENING = 0.5;
/** Metres along the road for each metre of widening, where no longer clothoid leads into it. */
const TAPER = 10;
/** Where a standard does not count them. */
const USUAL_LANES = 2;

/** On the inside of a curve: in each lane, how far the design vehicle's rear wheels run inside its front ones. */
export function curveWidening(
  { wheelbase = 0, lanes = USUAL_LANES, width }: Standard,
  radius: number,
): number {
  if (wheelbase === 0 || radius === Infinity) return 0;
  const offtracking = radius - Math.sqrt(Math.max(0, radius ** 2 - wheelbase ** 2));
  // The inner edge cannot pass the curve's centre.
  const widening = Math.min(lanes * offtracking, radius - width / 2);
  return widening < LEAST_WIDENING ? 0 : widening;
}

/** Gives each station its widening, if the standard has a design vehicle. */
export function widenCurves(
  standard: Standard,
  elements: readonly PlanElement[],
  stations: readonly Station[],
): void {
  if (standard.wheelbase === undefined) return;
  for (const station of stations) station.leftWidening = station.rightWidening = 0;
  for (const { hand, radius, from, to, coreFrom, coreTo } of bendsOf(elements)) {
    const widening = curveWidening(standard, radius);
    const taper = Math.max(TAPER * widening, coreFrom - from, to - coreTo);
    if (widening > 0) widen(stations, hand > 0 ? -1 : 1, { from: coreFrom, to: coreTo }, widening, taper);
  }
}

/** Makes one side at least so much wider along a reach, with a taper before and after it. */
export function widen(
  stations: readonly Station[],
  side: Side,
  { from, to }: Reach,
  widening: number,
  taper: number,
): void {
  const key = side < 0 ? 'leftWidening' : 'rightWidening';
  const spacing = stations[1].s;
  const last = Math.min(stations.length - 1, Math.floor((to + taper) / spacing));
  for (let at = Math.max(0, Math.ceil((from - taper) / spacing)); at <= last; at++) {
    const station = stations[at];
    const beyond = Math.max(0, from - station.s, station.s - to);
    station[key] = Math.max(station[key] ?? 0, widening * (1 - beyond / taper));
  }
}
