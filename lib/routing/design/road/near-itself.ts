import Flatbush from 'flatbush';
import { distance } from '../../../geometry/point';
import { CROSSING_HEADROOM, type Standard } from '../standard';
import type { Station } from './road';

/** Indexes of the pairs of stations, the earlier first, that stand too near each other as they are built. */
export function clashes(stations: readonly Station[], standard: Standard): [number, number][] {
  const tree = new Flatbush(stations.length);
  for (const { x, y } of stations) tree.add(x, y, x, y);
  tree.finish();

  // Even on a cliff, two stretches on the ground need no more room than this.
  const reach = standard.width + 100;
  const pairs: [number, number][] = [];
  stations.forEach((here, index) => {
    const isClash = (other: number): boolean =>
      stations[other].s - here.s > 4 * standard.width &&
      distance(here, stations[other]) < roomBetween(here, stations[other], standard);
    for (const other of tree.search(
      here.x - reach,
      here.y - reach,
      here.x + reach,
      here.y + reach,
      isClash,
    )) {
      pairs.push([index, other]);
    }
  });
  return pairs;
}

function roomBetween(a: Station, b: Station, { width }: Standard): number {
  const rise = Math.abs(a.z - b.z);
  if (a.kind === 'road' && b.kind === 'road') return width + rise / 2;
  return rise < CROSSING_HEADROOM ? width : 0;
}
