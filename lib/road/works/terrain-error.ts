import { HAUL_TERMS, type Spread } from '../../cost';
import type { HeightField } from '../../terrain/height-field';
import type { Road, Station } from '../road';
import { measureSection } from '../section/cross-section';
import type { SectionTemplate } from '../template';

/** Sections that are measured again. Each stands for its part of the road. */
const MOST_SECTIONS = 150;
/** The three-point Gauss–Hermite rule: errors in standard deviations, and their weights. */
const ERRORS = [
  [-Math.sqrt(3), 1 / 6],
  [0, 2 / 3],
  [Math.sqrt(3), 1 / 6],
];
/** Errors are alike over this many of the terrain's samples, and no less than so many metres. */
const ALIKE = { samples: 4, metres: 40 };
/** Of the mean rise in cost. A designer moves the line to suit the survey, and wins back at least the rest. */
const KEPT = 0.5;

/** A guess at the standard error of a height against its neighbours, m. */
export function usualTerrainError({ spacing }: HeightField): number {
  return Number((0.04 * spacing).toPrecision(2));
}

/**
 * By how much the earthworks could cost less or more on the real ground. Errors cancel along the road, but any error
 * adds to cut and fill on average, since the line was fitted to the ground as it is modelled.
 */
export function terrainSpread(
  field: HeightField,
  template: SectionTemplate,
  roads: readonly Road[],
  error: number,
): Spread {
  const count = roads.reduce((sum, { stations }) => sum + stations.length, 0);
  const stride = Math.ceil(count / MOST_SECTIONS);
  const alike = Math.max(ALIKE.metres, ALIKE.samples * field.spacing);
  let [rise, variance] = [0, 0];
  for (const road of error > 0 ? roads : []) {
    const priceAt = pricerOf(field, template, road);
    const sampled = road.stations.filter((_, index) => index % stride === 0);
    const length = road.length / sampled.length;
    for (const station of sampled.filter(({ kind }) => kind === 'road')) {
      const prices = ERRORS.map(([deviations]) => priceAt(station, deviations * error));
      const mean = prices.reduce((sum, price, index) => sum + ERRORS[index][1] * price, 0);
      const spread = prices.reduce((sum, price, index) => sum + ERRORS[index][1] * (price - mean) ** 2, 0);
      rise += (mean - prices[1]) * length;
      variance += spread * length * Math.min(alike, road.length);
    }
  }
  const chance = 2 * Math.sqrt(variance);
  return { low: -chance, high: KEPT * Math.max(0, rise) + chance };
}

/** For a metre whose ground is `error` higher, at the road's own mean rates. Its haul is shared by cut and fill. */
function pricerOf(
  field: HeightField,
  template: SectionTemplate,
  { quantities }: Road,
): (station: Station, error: number) => number {
  const { cut, fill, wall, costs } = quantities;
  const haul = Object.keys(HAUL_TERMS).reduce(
    (sum, key) => sum + (costs[key as keyof typeof HAUL_TERMS] ?? 0),
    0,
  );
  const usual = (costs.cut + costs.fill) / (cut + fill) || 0;
  const rateOf = (cost: number, volume: number): number =>
    (volume > 1 ? cost / volume : usual) + (haul / (cut + fill) || 0);
  const rates = { cut: rateOf(costs.cut, cut), fill: rateOf(costs.fill, fill), wall: costs.wall / wall || 0 };
  return (station, error) => {
    const section = measureSection(field, template, { ...station, z: station.z - error });
    return rates.cut * section.cut + rates.fill * section.fill + rates.wall * section.wall;
  };
}
