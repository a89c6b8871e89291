import { cos, sin } from '../../../geometry/trig';
import { GroundProbe } from '../../../terrain/ground-probe';
import { buildingIndexOf } from '../../../land';
import type { Measures } from '../descent/line';
import { EarthPrice } from '../objective/earth-price';
import { encountersOf, viaSamples } from '../objective/passing';
import type { Setting } from '../objective/setting';
import { surroundingsOf } from '../objective/surroundings';
import { aimedEndsOf } from '../ways-out';

/** For each sample, what it costs to miss it: so much for the square of each metre aside, and up or down. */
export interface MissPrices {
  aside: Float64Array;
  up: Float64Array;
}

export function missPrices(setting: Setting, measures: Measures): MissPrices {
  const { input, metre, spacing, fines } = setting;
  const { maxCut, maxFill, minRadius, width } = input.standard;
  const { line } = measures;
  const earth = new EarthPrice(setting);
  const probe = new GroundProbe(input.land.field);
  const prices = { aside: new Float64Array(line.count), up: new Float64Array(line.count) };
  const buildings = input.land.buildings && buildingIndexOf(input.land.buildings);
  const hemIn = (sample: number): void => {
    prices.aside[sample] += 0.02 * metre * spacing;
  };

  for (let sample = 0; sample < line.count; sample++) {
    const point = line.at(sample);
    const heading = measures.headingAt(sample);
    const depth = probe.read(point.x, point.y, point.z) - point.z;
    const crossSlope = probe.eastward * sin(heading) - probe.northward * cos(heading);
    earth.measure(point.x, point.y, point.z, heading);
    // Near a portal or an abutment, a miss lengthens the structure.
    const isAtLimit = Math.min(Math.abs(depth - maxCut), Math.abs(depth + maxFill)) < 2 + spacing / 8;
    const earthworks = depth > maxCut || depth < -maxFill ? 0 : earth.stiffness / 2;
    const stiffness = earthworks + (isAtLimit ? fines.depth / 8 : 0);
    const share = measures.shareOf(sample);
    prices.up[sample] = share * (stiffness + 0.005 * metre);
    prices.aside[sample] = share * (stiffness * (crossSlope ** 2 + 1e-3) + metre / (minRadius + 20) ** 2);
    const gaps = surroundingsOf(input.land).gapsAt(point, width / 2 + spacing);
    if (gaps.some(({ distance }) => Math.abs(distance) < width / 2 + spacing / 2)) hemIn(sample);
    else if (buildings?.near(point, point, width / 2 + spacing / 2).length) hemIn(sample);
  }
  for (const { sample } of encountersOf(setting, measures)) hemIn(sample);
  viaSamples(input, measures).forEach(hemIn);
  aimedEndsOf(input).forEach(({ heading }, index) => {
    if (heading !== undefined) hemIn(index === 0 ? 1 : line.count - 2);
  });
  return prices;
}

/** What a curve must save to be worth having. It is no part of the road's price. */
export function curveWorth({ input, metre }: Setting): number {
  return metre * (1.5 + input.standard.minRadius / 25);
}
