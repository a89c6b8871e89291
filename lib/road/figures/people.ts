import type { LineFigures } from './line-figures';
import type { Road } from '../road';
import { populationMapOf, type Land } from '../../land';
import type { RoutePoint } from '../route-point';
import { peopleServed } from './served';
import { takenByTrace } from './taken';

export type PeopleFigures = Pick<LineFigures, 'served' | 'buildings'>;

/** `road` is absent for a trace. */
export function peopleFigures(
  land: Land,
  servedWithin: number,
  points: readonly RoutePoint[],
  road?: Road,
): PeopleFigures {
  const map = populationMapOf(land);
  return {
    served: map && peopleServed(map, points, servedWithin),
    buildings: road ? road.quantities.buildings : land.buildings && takenByTrace(land.buildings, points),
  };
}
