import { twinOf, type Distinct } from '../appraisal';
import type { Road } from '../road';
import { exploredName, optionName, type DesignRouteContent } from './records/route';
import type { RouteResult } from './route-result';

export interface NamedRoad {
  /** Among the roads of all routes, and under its own route's name. */
  name: string;
  label: string;
  road: Road;
}

export interface RouteRoads {
  /** Whether or not it keeps the rules. Where the study found it too, it goes by its kind. */
  own?: NamedRoad;
  /** Its alternatives, and then the options of its study. */
  others: NamedRoad[];
}

export function roadsOfRoute(
  route: DesignRouteContent,
  result: RouteResult | undefined,
  explored: readonly Distinct[] = [],
): RouteRoads {
  const design = result?.method === 'design' ? result : undefined;
  const [own, ...alternatives] =
    design?.status === 'ok' ? [design.road, ...design.alternatives] : [design?.drawn];
  const twin = own && !route.existing ? twinOf(own, explored, route.design.standard) : undefined;
  return {
    own: own && { name: twin ? exploredName(route, twin.name) : route.name, label: route.name, road: own },
    others: [
      ...alternatives.flatMap((road, index) =>
        road ? { name: optionName(route, index + 1), label: `Alternative ${index + 1}`, road } : [],
      ),
      ...explored.flatMap((option) =>
        option === twin
          ? []
          : { name: exploredName(route, option.name), label: option.name, road: option.road },
      ),
    ],
  };
}
