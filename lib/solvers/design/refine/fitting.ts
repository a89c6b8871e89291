import { cos, sin } from '../../../geometry/trig';
import { buildingIndexOf, overlapAt, overstepOf } from '../../../land';
import { GroundProbe } from '../../../terrain/ground-probe';
import { LineGeometry } from '../descent/line';
import { aimedEndsOf } from '../end-headings';
import { halvesOf, onGroundAt } from '../objective/halves';
import { earthPriceOf } from '../objective/layered-price';
import { demandsOn } from '../objective/leg-rules';
import { encountersOf, viaSamples } from '../objective/passing';
import type { StageParameters } from '../objective/stage';
import { surroundingsOf } from '../objective/surroundings';

/** A way from one segment's tangent to a later one's. */
export interface Link<Joint> {
  price: number;
  joint: Joint;
  /** Needed only by a chain that has a `Crowding`. */
  room?: Room;
}

/** Metres of straight from each of a link's ends to its curve. They are negative where the curve reaches past. */
export interface Room {
  before: number;
  after: number;
  /** The sign of the curve's turn. With 0 there is no curve, and all the straight lies `after`. */
  hand: number;
}

/** The price of so many metres of straight between curves of these hands. An end of the road has hand 0. */
export type Crowding = (straight: number, hand: number, next: number) => number;

/** One way to reach a segment. */
interface Label<Joint> {
  cost: number;
  /** The straight since the last curve, and that curve's hand. */
  straight: number;
  hand: number;
  joint?: Joint;
  parent?: Label<Joint>;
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
  crowding?: Crowding,
): Joint[] {
  const labels = Array.from({ length: segments }, (): Label<Joint>[] => []);
  labels[0].push({ cost: 0, straight: 0, hand: 0 });
  const last = segments - 1;
  for (let from = 0; from < last; from++) {
    const ways = worthKeeping(labels[from], crowding);
    labels[from] = [];
    // Far links are tried more thinly, so that a long plain takes no longer than a winding valley.
    for (
      let to = from + 1, misses = 0;
      misses < MOST_MISSES && ways.length > 0;
      to = Math.min(last, to + 1 + ((to - from) >> 4))
    ) {
      const found = link(from, to);
      misses = found ? (found.price > cutoff ? misses + 1 : 0) : misses + 0.25;
      if (found) labels[to].push(...extended(ways, found, crowding));
      if (to === last) break;
    }
  }
  const ends = labels[last].map((label) => ({
    ...label,
    cost: label.cost + (crowding?.(label.straight, label.hand, 0) ?? 0),
  }));
  const joints: Joint[] = [];
  for (let label = worthKeeping(ends).at(0); label; label = label.parent)
    if (label.joint !== undefined) joints.push(label.joint);
  return joints.reverse();
}

/** The cheapest label, and where curves can crowd, each dearer one that leaves more room after a curve of its hand. */
function worthKeeping<Joint>(labels: Label<Joint>[], crowding?: Crowding): Label<Joint>[] {
  const sorted = labels.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost);
  if (!crowding) return sorted.slice(0, 1);
  const roomiest = [-Infinity, -Infinity, -Infinity];
  return sorted.filter(
    ({ straight, hand }) => straight > roomiest[hand + 1] && (roomiest[hand + 1] = straight) > -Infinity,
  );
}

function extended<Joint>(
  ways: readonly Label<Joint>[],
  { price, joint, room }: Link<Joint>,
  crowding?: Crowding,
): Label<Joint>[] {
  const { before = 0, after = 0, hand = 0 } = room ?? {};
  if (!crowding || hand === 0)
    return ways.map((parent) => ({
      cost: parent.cost + price,
      straight: parent.straight + after,
      hand: parent.hand,
      joint,
      parent,
    }));
  let best: Label<Joint> = { cost: Infinity, straight: after, hand };
  for (const parent of ways) {
    const cost = parent.cost + price + crowding(parent.straight + before, parent.hand, hand);
    if (cost < best.cost) best = { cost, straight: after, hand, joint, parent };
  }
  return [best];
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
  const earth = earthPriceOf(stage);
  const level = halvesOf(input.standard, {});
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
    earth.measure(
      { x: point.x, y: point.y, depth, s: geometry.s[sample] },
      point.z,
      heading,
      onGroundAt(stage, point, level),
    );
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
    if (input.land.existing && overlapAt(input.land.existing, point, heading, width)) holdInPlace(sample);
  }
  demandsOn(stage, geometry)?.forEach(({ corridor }, sample) => {
    if (corridor && overstepOf(corridor, line.at(sample)).distance > -spacing / 2) holdInPlace(sample);
  });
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
