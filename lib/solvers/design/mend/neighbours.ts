import { closestApproach } from '../../../geometry/nearest-on-line';
import type { Zone } from '../../../land';
import { CROSSING_HEADROOM, OWN_STRETCH, type Reach, type Standard, type Station } from '../../../road';

/** Stations in each strip. */
const PIECE = 4;
/** Metres beyond what the rule asks. */
const SPARE = 1;

/**
 * The rest of a road as strips to avoid, for a window that would otherwise not know of it. They leave out what leads up
 * to the window, what is more than `reach` from it, and what passes over or under it.
 */
export function zonesOfRest(
  stations: readonly Station[],
  window: Reach,
  { width }: Standard,
  reach: number,
): Zone[] {
  const inside = stations.filter(({ s }) => s >= window.from && s <= window.to);
  const lead = 2 * OWN_STRETCH * width;
  return stations.flatMap((from, index): Zone[] => {
    const to = stations[Math.min(stations.length - 1, index + PIECE)];
    if (index % PIECE > 0 || to === from || (to.s > window.from - lead && from.s < window.to + lead))
      return [];
    const { s, gap } = closestApproach(inside, from);
    const rise = Math.abs(stations[Math.round(s / stations[1].s)].z - from.z);
    if (gap > reach || (gap < 2 * width && rise > CROSSING_HEADROOM)) return [];
    const coordinates = [from, to].map(({ x, y }): [number, number] => [x, y]);
    const room = width + Math.min(rise, 4 * width) + 2 * SPARE;
    return [
      { name: 'The road itself', rule: 'avoid', width: room, geometry: { type: 'LineString', coordinates } },
    ];
  });
}
