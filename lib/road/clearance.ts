import { pointTree, searchAround } from '../geometry/box-tree';
import { eachNearPair } from '../geometry/near-pairs';
import { distance } from '../geometry/point';
import type { Station } from './road';
import { CROSSING_HEADROOM, type Standard } from './standard';

/** In road widths. Stations within this of each other along the road are one stretch, and need no room. */
export const OWN_STRETCH = 4;
/** Metres. Even on a cliff, two stretches on the ground need no more room than this between them. */
const WIDEST_ROOM = 100;

/** All that the clearance between two roads depends on. */
export type ClearancePoint = Pick<Station, 'x' | 'y' | 'z' | 'kind'>;

/** Indexes of the pairs of stations, the earlier first, that stand too near each other as they are built. */
export function clashes(stations: readonly Station[], standard: Standard): [number, number][] {
  const [x, y, s] = (['x', 'y', 's'] as const).map((key) =>
    Float64Array.from(stations, (station) => station[key]),
  );
  const pairs: [number, number][] = [];
  eachNearPair(x, y, s, standard.width + WIDEST_ROOM, OWN_STRETCH * standard.width, (first, second, gap) => {
    if (gap < roomBetween(stations[first], stations[second], standard)) pairs.push([first, second]);
  });
  return pairs;
}

/** The same between two roads, among the pairs that count. */
export function clashesBetween(
  stations: readonly ClearancePoint[],
  others: readonly ClearancePoint[],
  standard: Standard,
  counts: (here: number, other: number) => boolean = () => true,
): [number, number][] {
  if (others.length === 0) return [];
  const tree = pointTree(others);
  const reach = standard.width + WIDEST_ROOM;
  return stations.flatMap((here, index) =>
    searchAround(tree, here, reach)
      .filter(
        (other) =>
          counts(index, other) && distance(here, others[other]) < roomBetween(here, others[other], standard),
      )
      .map((other): [number, number] => [index, other]),
  );
}

function roomBetween(a: ClearancePoint, b: ClearancePoint, { width }: Standard): number {
  const rise = Math.abs(a.z - b.z);
  if (a.kind === 'road' && b.kind === 'road') return width + rise / 2;
  return rise < CROSSING_HEADROOM ? width : 0;
}
