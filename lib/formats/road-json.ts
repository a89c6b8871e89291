import { toBearing } from '../geometry/angle';
import type { Road } from '../road';

/** A road as a file or a program sees it: the same, but with headings in degrees clockwise from north. */
export function roadJson(road: Road): Road {
  return {
    ...road,
    stations: road.stations.map(withBearing),
    elements: { ...road.elements, plan: road.elements.plan.map(withBearing) },
  };
}

function withBearing<Part extends { heading: number }>(part: Part): Part {
  return { ...part, heading: toBearing(part.heading) };
}
