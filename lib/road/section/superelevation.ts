// The crossfall along a road. Each half turns about the centreline.
import { clamp } from '../../geometry/clamp';
import { bendsOf, type Bend } from '../alignment/bends';
import type { PlanElement } from '../../geometry/plan-element';
import { crownOf, desirableBank, leastBank, runoffRate } from '../bank';
import type { Station } from '../road';
import type { Standard } from '../standard';

/** The superelevation of one curve. Its outer half is level at `from` and `to`. */
export interface Superelevation {
  /** 1 where the curve turns left, and so the right half is the outer. */
  hand: number;
  /** Percent. 0 where the curve keeps the crown. */
  bank: number;
  from: number;
  fullFrom: number;
  fullTo: number;
  to: number;
}

/** Of a runoff that no clothoid holds: the share that lies in the arc. Also the most of an arc that one may take. */
const IN_ARC = 1 / 3;
/** Metres. The full bank lasts at least from one station to the next. */
const LEAST_FULL = 5.1;
/** Seconds of travel. A shorter return to the crown between two curves of one hand is left out. */
const LEAST_CROWNED = 2;

/** Metres of an arc that a runoff may take at each end. Negative for one so short that its bank must outlast it. */
export function runoffInArc(arcLength: number): number {
  return Math.min(IN_ARC * arcLength, (arcLength - LEAST_FULL) / 2);
}

/** One for each bend, in order. Between reverse curves with too little room, banks are cut back to what the speed needs. */
export function superelevationOf(standard: Standard, elements: readonly PlanElement[]): Superelevation[] {
  const bends = bendsOf(elements);
  const rate = runoffRate(standard);
  const banks = banksThatFit(standard, bends);
  const curves = bends.map((bend, index): Superelevation => {
    const { hand, from, to, coreFrom, coreTo } = bend;
    const runoff = banks[index] / rate;
    const inside = (clothoid: number): number =>
      Math.min(roomIn(bend), IN_ARC * Math.max(0, runoff - clothoid));
    const [fullFrom, fullTo] = [coreFrom + inside(coreFrom - from), coreTo - inside(to - coreTo)];
    const level = { from: Math.min(from, fullFrom - runoff), to: Math.max(to, fullTo + runoff) };
    return { hand, bank: banks[index], fullFrom, fullTo, ...level };
  });

  curves.slice(1).forEach((after, index) => {
    const before = curves[index];
    if (before.hand === after.hand || before.to <= after.from) return;
    // The two runoffs meet, and move into the arcs as far as they must.
    const [out, into] = [before.bank / rate, after.bank / rate];
    const spareBefore = before.fullTo - (bends[index].coreTo - roomIn(bends[index]));
    const spareAfter = bends[index + 1].coreFrom + roomIn(bends[index + 1]) - after.fullFrom;
    const lacking = out + into - (after.fullFrom - before.fullTo);
    const share = clamp(lacking / (spareBefore + spareAfter || 1), 0, 1);
    before.fullTo -= share * spareBefore;
    after.fullFrom += share * spareAfter;
    const stretch = Math.max(1, (after.fullFrom - before.fullTo) / (out + into || 1));
    before.to = before.fullTo + stretch * out;
    after.from = after.fullFrom - stretch * into;
  });
  return curves;
}

/** Gives each station its two crossfalls, if the standard has a crown or banks. */
export function setCrossfalls(
  standard: Standard,
  elements: readonly PlanElement[],
  stations: readonly Station[],
): void {
  if (standard.maxSuperelevation === undefined && standard.crown === undefined) return;
  const [crown, rate] = [crownOf(standard), runoffRate(standard)];
  const curves = superelevationOf(standard, elements);
  const leastCrowned = (LEAST_CROWNED * standard.designSpeed) / 3.6 + (2 * crown) / rate;
  // How high each half would stand as the outer one. Below level it goes on falling at the greatest rate.
  const [left, right] = [0, 1].map(() => new Float64Array(stations.length).fill(-crown));
  const spacing = stations[1].s;
  const raise = (hand: number, from: number, to: number, heightAt: (s: number) => number): void => {
    const outer = hand > 0 ? right : left;
    const last = Math.min(stations.length - 1, Math.ceil(to / spacing));
    for (let at = Math.max(0, Math.floor(from / spacing)); at <= last; at++)
      outer[at] = Math.max(outer[at], heightAt(stations[at].s));
  };
  curves.forEach((curve, index) => {
    if (curve.bank === 0) return;
    raise(curve.hand, curve.from - crown / rate, curve.to + crown / rate, (s) => outerFall(curve, rate, s));
    const next = curves.at(index + 1);
    if (next?.hand !== curve.hand || next.from - curve.to >= leastCrowned) return;
    const held = Math.min(crown, curve.bank, next.bank);
    if (held > 0) raise(curve.hand, curve.fullTo, next.fullFrom, () => held);
  });
  stations.forEach((station, at) => {
    station.leftCrossfall = fallOfHalf(left[at], right[at]);
    station.rightCrossfall = fallOfHalf(right[at], left[at]);
  });
}

/** The lower half keeps the crown until the higher one is in its plane, and then they turn together. */
function fallOfHalf(own: number, other: number): number {
  // Adding 0 turns −0 into 0.
  return (own > other ? own : Math.min(own, -other)) + 0;
}

function outerFall({ bank, from, fullFrom, fullTo, to }: Superelevation, rate: number, s: number): number {
  if (s < from || s > to) return -rate * Math.max(from - s, s - to);
  return bank * Math.min(1, (s - from) / (fullFrom - from), (to - s) / (to - fullTo));
}

function banksThatFit(standard: Standard, bends: readonly Bend[]): number[] {
  const rate = runoffRate(standard);
  const least = bends.map(({ radius }) => leastBank(standard, radius));
  const banks = bends.map(({ radius }) => desirableBank(standard, radius));
  bends.slice(1).forEach((after, index) => {
    const before = bends[index];
    if (before.hand === after.hand) return;
    const room = after.coreFrom + roomIn(after) - (before.coreTo - roomIn(before));
    const pair = [index, index + 1];
    const spare = pair.reduce((sum, at) => sum + banks[at] - least[at], 0);
    const share = clamp((banks[index] + banks[index + 1] - rate * room) / (spare || 1), 0, 1);
    for (const at of pair) banks[at] -= share * (banks[at] - least[at]);
  });
  return banks;
}

function roomIn({ coreFrom, coreTo }: Bend): number {
  return runoffInArc(coreTo - coreFrom);
}
