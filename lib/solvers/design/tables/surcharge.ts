import type { CostModel } from '../../../cost';
import type { Point } from '../../../geometry/point';

/** What people, and the rates that vary by place, add to a metre. A table knows neither. */
export interface Surcharge {
  open: number;
  underground: number;
}

/** The earthworks are taken as a metre deep across the road. */
export function surchargeAt(costs: CostModel, { x, y }: Point, width: number): Surcharge {
  const [preference, place] = [costs.preference(), { x, y, depth: 0 }];
  const earthworks = { cut: width / 2, fill: width / 2, wall: 0 };
  return {
    open: (preference?.at(x, y) ?? 0) + costs.ofRoad(earthworks, (rates) => rates.byPlace(place)),
    underground: (preference?.remote ?? 0) + costs.tunnel.byPlace(place),
  };
}
