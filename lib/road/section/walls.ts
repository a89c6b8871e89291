import { costModelOf, type CostModel, type Place } from '../../cost';
import type { DesignInput } from '../design-input';
import type { Station } from '../road';
import { placeOf } from '../stations';
import { SLOPE_REACH, type SectionTemplate } from '../template';
import {
  addSlopePiece,
  depthAcross,
  noEarthworks,
  shapeSide,
  slopeOf,
  type DepthAcross,
} from './cross-section';
import { halfOf, SIDES, type Half, type Side } from './sides';

/** What decides between a slope and a wall at one place. */
export interface WallRates {
  costs: CostModel;
  place: Place;
  /** Of a m² of footprint, and of a compacted m³ of earth. */
  footprint: number;
  value: number;
}

/** Ends each slope in a wall where that is cheapest, if walls may be chosen. A wall in a cutting stays out of `sight`. */
export function placeWalls(
  input: DesignInput,
  stations: readonly Station[],
  value: number,
  sight: (index: number, side: Side) => number,
): void {
  const { land, standard, prices } = input;
  if (prices.wallRise === undefined) return;
  const costs = costModelOf(input);
  stations.forEach((station, index) => {
    const rates = { costs, place: placeOf(station), footprint: costs.footprintAt(station), value };
    [station.leftWallAt, station.rightWallAt] = SIDES.map((side) =>
      cheapestWall(
        depthAcross(land.field, station, side),
        standard,
        halfOf(standard.width, station, side),
        rates,
        sight(index, side),
      ),
    );
  });
}

/** Metres from the centreline, or 0 where the whole slope is cheapest. One in a cutting is at least `clear` from it. */
export function cheapestWall(
  depthAt: DepthAcross,
  template: SectionTemplate,
  half: Half,
  { costs, place, footprint, value }: WallRates,
  clear = 0,
): number {
  const shape = shapeSide(depthAt, template, half);
  const { foot, sign, strata, slope = slopeOf(depthAt, template, shape, SLOPE_REACH) } = shape;
  const ground = costs.groundOf(strata);
  const rates = { cut: costs.cut.at(place), fill: costs.fill.at(place), wall: costs.wall.at(place) };
  const sum = Object.assign(noEarthworks(strata), { width: 0 });
  let cheapest = { price: Infinity, wallAt: 0 };
  slope.forEach((point, index) => {
    if (index > 0) addSlopePiece(sum, strata, sign, slope[index - 1], point);
    const { out, gap } = point;
    const isLast = index === slope.length - 1;
    if (!isLast && sign > 0 && foot + out < clear) return;
    sum.width = out;
    sum.wallSquares = gap * gap;
    const price =
      rates.cut * sum.cut +
      rates.fill * sum.fill +
      rates.wall * gap +
      footprint * out +
      ground.ofSection(sum, value);
    if (price < cheapest.price) cheapest = { price, wallAt: isLast ? 0 : foot + out };
  });
  return cheapest.wallAt;
}
