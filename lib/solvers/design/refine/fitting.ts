import { cos, sin } from '../../../geometry/trig';
import { buildingIndexOf } from '../../../land';
import { GroundProbe } from '../../../terrain/ground-probe';
import { LineGeometry } from '../descent/line';
import { aimedEndsOf } from '../end-headings';
import { EarthPrice } from '../objective/earth-price';
import { encountersOf, viaSamples } from '../objective/passing';
import type { StageParameters } from '../objective/stage';
import { surroundingsOf } from '../objective/surroundings';

/** A way from one segment's tangent to a later one's. */
export interface Link<Joint> {
  price: number;
  joint: Joint;
}

/** A search stops looking further ahead after so many links in a row that are far too dear. */
const MOST_MISSES = 6;

/**
 * Picks the segments whose tangents are kept, from the first to the last, by dynamic programming.
 * `link` must answer for every pair of neighbours.
 */
export function cheapestChain<Joint>(
  segments: number,
  cutoff: number,
  link: (from: number, to: number) => Link<Joint> | null,
): Joint[] {
  const best = new Array<{ cost: number; from: number; joint?: Joint }>(segments).fill({
    cost: Infinity,
    from: 0,
  });
  best[0] = { cost: 0, from: 0 };
  const last = segments - 1;
  for (let from = 0; from < last; from++) {
    // Far links are tried more thinly, so that a long plain takes no longer than a winding valley.
    for (
      let to = from + 1, misses = 0;
      misses < MOST_MISSES;
      to = Math.min(last, to + 1 + ((to - from) >> 4))
    ) {
      const found = link(from, to);
      misses = found ? (found.price > cutoff ? misses + 1 : 0) : misses + 0.25;
      const cost = best[from].cost + (found?.price ?? Infinity);
      if (cost < best[to].cost) best[to] = { cost, from, joint: found?.joint };
      if (to === last) break;
    }
  }
  const joints: Joint[] = [];
  for (let to = last; to > 0; to = best[to].from) {
    const { joint } = best[to];
    if (joint !== undefined) joints.push(joint);
  }
  return joints.reverse();
}

/** Adds up the samples between two segments from at most 16 of them. */
export function sumBetween(from: number, to: number, valueAt: (sample: number) => number): number {
  const count = Math.min(16, to - from);
  const stride = (to - from) / count;
  let sum = 0;
  for (let index = 0.5; index < count; index++) sum += valueAt(from + 1 + Math.floor(index * stride));
  return sum * stride;
}

/** For each sample, what it costs to miss it: so much for the square of each metre aside, and up or down. */
export interface MissPrices {
  aside: Float64Array;
  up: Float64Array;
}

export function missPrices(stage: StageParameters, geometry: LineGeometry): MissPrices {
  const { input, meanPrice, spacing, penalties } = stage;
  const { maxCut, maxFill, minRadius, width } = input.standard;
  const { line } = geometry;
  const earth = new EarthPrice(stage);
  const probe = new GroundProbe(input.land.field);
  const prices = { aside: new Float64Array(line.count), up: new Float64Array(line.count) };
  const buildings = input.land.buildings && buildingIndexOf(input.land.buildings);
  const holdInPlace = (sample: number): void => {
    prices.aside[sample] += 0.02 * meanPrice * spacing;
  };

  for (let sample = 0; sample < line.count; sample++) {
    const point = line.at(sample);
    const heading = geometry.headingAt(sample);
    const depth = probe.read(point.x, point.y, point.z) - point.z;
    const crossSlope = probe.eastward * sin(heading) - probe.northward * cos(heading);
    earth.measure({ x: point.x, y: point.y, depth, s: geometry.s[sample] }, point.z, heading);
    // Near a portal or an abutment, a miss lengthens the structure.
    const isAtLimit = Math.min(Math.abs(depth - maxCut), Math.abs(depth + maxFill)) < 2 + spacing / 8;
    const earthworks = depth > maxCut || depth < -maxFill ? 0 : earth.stiffness / 2;
    const stiffness = earthworks + (isAtLimit ? penalties.depth / 8 : 0);
    const share = geometry.shareOf(sample);
    prices.up[sample] = share * (stiffness + 0.005 * meanPrice);
    prices.aside[sample] = share * (stiffness * (crossSlope ** 2 + 1e-3) + meanPrice / (minRadius + 20) ** 2);
    const gaps = surroundingsOf(input.land).gapsAt(point, width / 2 + spacing);
    if (gaps.some(({ distance }) => Math.abs(distance) < width / 2 + spacing / 2)) holdInPlace(sample);
    else if (buildings?.near(point, point, width / 2 + spacing / 2).length) holdInPlace(sample);
  }
  for (const { sample } of encountersOf(stage, geometry)) holdInPlace(sample);
  viaSamples(input, geometry).forEach(holdInPlace);
  aimedEndsOf(input).forEach(({ heading }, index) => {
    if (heading !== undefined) holdInPlace(index === 0 ? 1 : line.count - 2);
  });
  return prices;
}

/** What a curve must save to be worth having. It is no part of the road's price. */
export function curvePrice({ input, meanPrice }: StageParameters): number {
  return meanPrice * (1.5 + input.standard.minRadius / 25);
}
