import type { CostModel, Earthworks, Excavation } from '../../cost';
import type { Station } from '../road';
import { placeOf } from '../stations';

/** For a metre on the ground, on top of the base price. A compacted m³ of earth is worth `value` there. */
export function priceOfSection(
  costs: CostModel,
  station: Station,
  section: Earthworks & Excavation,
  value = 0,
): number {
  const place = placeOf(station);
  const price = costs.ofRoad(section, (rates) => rates.at(place));
  if (!costs.hasGround) return price;
  return (
    price +
    costs.groundOf(station.strata).ofSection(section, value) +
    costs.footprintAt(station) * section.width
  );
}
