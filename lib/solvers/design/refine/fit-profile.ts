import { clamp } from '../../../geometry/clamp';
import { heightAt } from '../../../terrain/height-field';
import { endsOf, hasElementRules, type ProfilePoint } from '../../../road';
import type { LineGeometry } from '../descent/line';
import type { StageParameters } from '../objective/stage';
import { cheapestChain, curvePrice, missPrices, sumBetween, type Link } from './fitting';

/** Metres of level within which two grades are one. */
const IN_LINE = 0.005;
/** In metres of road: what it costs to part two curves that overlap by a metre. */
const OVERLAP = 0.5;
/** Of its penalty: what a rise beyond a limit costs a fit. The descent must find that height somewhere else. */
const TOO_STEEP = 0.05;
/** In prices of a curve in plan. Where curves have least lengths, each one more takes room from its neighbours. */
const PER_CURVE = { basic: 0.15, ruled: 0.6 };

/** The fewest grades and parabolas that stay near a line's levels, which stand at the stations `s`. They keep the lower of the `slopeLimits` too, as the descent can add no grade. */
export function fitProfile(
  stage: StageParameters,
  geometry: LineGeometry,
  s: ArrayLike<number>,
  slopeLimits: ArrayLike<number>,
): ProfilePoint[] {
  const { limits, penalties, meanPrice } = stage;
  const { minVerticalCurve } = stage.input.standard;
  const { z } = geometry.line;
  const { up } = missPrices(stage, geometry);
  const perCurve =
    (hasElementRules(stage.input.standard) ? PER_CURVE.ruled : PER_CURVE.basic) * curvePrice(stage);
  const last = z.length - 1;
  const slopes = geometry.slope.map(
    (_, segment) => (z[segment + 1] - z[segment]) / (s[segment + 1] - s[segment]),
  );
  const anchorOf = (segment: number): number =>
    segment === 0 ? 0 : segment === last - 1 ? s[last] : (s[segment] + s[segment + 1]) / 2;
  const levelOn = (segment: number, station: number): number =>
    z[segment] + slopes[segment] * (station - s[segment]);

  const tooSteep = steepnessPrice(stage, geometry, slopeLimits);

  const link = (from: number, to: number): Link<ProfilePoint[]> | null => {
    const [begin, end] = [anchorOf(from), anchorOf(to)];
    const [gapBefore, gapAfter] = [begin, end].map(
      (station) => levelOn(to, station) - levelOn(from, station),
    );
    if (Math.abs(gapBefore) + Math.abs(gapAfter) < IN_LINE) {
      const price =
        sumBetween(from, to, (at) => up[at] * (z[at] - levelOn(from, s[at])) ** 2) +
        tooSteep(from, to, () => slopes[from]);
      return { price, joint: [], room: { before: 0, after: end - begin, hand: 0 } };
    }
    if (gapBefore * gapAfter >= 0) return null;

    const corner = begin + ((end - begin) * gapBefore) / (gapBefore - gapAfter);
    const change = slopes[to] - slopes[from];
    const needed = Math.abs(change) / (change < 0 ? limits.crest : limits.sag);
    const tangentsAt = (station: number): number => levelOn(station < corner ? from : to, station);
    // A parabola of length L leaves an area of change · L² / 24 between itself and its tangents.
    const area = sumBetween(from, to, (at) => (z[at] - tangentsAt(s[at])) * geometry.shareOf(at));
    const wanted = Math.max(needed, Math.sqrt(Math.max(0, (24 * area) / change)));
    const length = Math.max(
      minVerticalCurve ?? 0,
      Math.min(wanted, 2 * (corner - begin), 2 * (end - corner)),
    );
    const miss = sumBetween(from, to, (at) => {
      const inside = Math.max(0, length / 2 - Math.abs(s[at] - corner));
      return up[at] * (z[at] - tangentsAt(s[at]) - (change * inside ** 2) / (2 * length)) ** 2;
    });
    const tooSharp = Math.max(0, 1 - length / needed) * Math.abs(change);
    const slopeAt = (segment: number): number =>
      slopes[from] + change * clamp(0.5 + (anchorOf(segment) - corner) / length, 0, 1);
    return {
      price: perCurve + miss + tooSteep(from, to, slopeAt) + 0.1 * penalties.bend * tooSharp,
      joint: [{ s: corner, z: levelOn(from, corner), length }],
      room: { before: corner - begin - length / 2, after: end - corner - length / 2, hand: 1 },
    };
  };

  const crowding = (straight: number): number => OVERLAP * meanPrice * Math.max(0, -straight);
  const inner = cheapestChain(
    slopes.length,
    12 * perCurve,
    link,
    minVerticalCurve ? crowding : undefined,
  ).flat();
  // A tie-in needs a point to steer by, even on a profile that is all but even.
  if (inner.length === 0 && endsOf(stage.input).some(({ slope }) => slope !== undefined)) {
    for (const share of [1 / 3, 2 / 3])
      inner.push({ s: share * s[last], z: levelOn(0, share * s[last]), length: s[last] / 4 });
  }
  return [{ s: 0, z: z[0], length: 0 }, ...inner, { s: s[last], z: z[last], length: 0 }];
}

/** Prices the slopes that a link would give the segments between two others, in tight curves and in tunnels. */
function steepnessPrice(
  { input, limits, penalties }: StageParameters,
  { line, length, slope }: LineGeometry,
  slopeLimits: ArrayLike<number>,
): (from: number, to: number, slopeAt: (segment: number) => number) => number {
  const isDeep = (at: number): boolean =>
    heightAt(input.land.field, line.x[at], line.y[at]) - line.z[at] > input.standard.maxCut;
  const allowed = slope.map((own, segment) => {
    const limit = Math.min(
      slopeLimits[segment],
      isDeep(segment) || isDeep(segment + 1) ? limits.tunnelSlope : Infinity,
    );
    return limit < limits.slope ? Math.max(limit, Math.abs(own)) : Infinity;
  });
  // For each segment, the first from there on that has such a limit.
  const next = new Int32Array(slope.length + 1).fill(slope.length);
  for (let segment = slope.length - 1; segment >= 0; segment--)
    next[segment] = allowed[segment] < Infinity ? segment : next[segment + 1];
  return (from, to, slopeAt) => {
    let rise = 0;
    for (let segment = next[from + 1]; segment < to; segment = next[segment + 1])
      rise += Math.max(0, Math.abs(slopeAt(segment)) - allowed[segment]) * length[segment];
    return TOO_STEEP * penalties.height * rise;
  };
}
