import { ItemList, USUAL_SPAN, type BillItem } from '../../cost';
import type { DesignInput } from '../design-input';
import { nearestTo } from '../figures/along-line';
import type { Station, Structure } from '../road';
import { stretchOf } from '../stations';
import { widthShareOf } from './ground-items';

/** Where piers have a price, gives each bridge the fewest equal spans that are no longer than the longest. */
export function withPiers(
  { prices }: DesignInput,
  stations: readonly Station[],
  structures: Structure[],
): Structure[] {
  if (prices.pier === undefined) return structures;
  return structures.map((structure) => {
    const { kind, from, to } = structure;
    if (kind !== 'bridge') return structure;
    const spans = Math.ceil((to - from) / (prices.span ?? USUAL_SPAN) - 1e-9);
    const piers = Array.from({ length: spans - 1 }, (_, pier) => {
      const s = from + ((pier + 1) * (to - from)) / spans;
      const { z, ground } = nearestTo(stations, s);
      return { s, height: Math.max(0, z - ground) };
    });
    return { ...structure, piers };
  });
}

/** Portals and abutments; and where piers have a price, the piers and the decks apart. */
export function structureItems(
  { prices, standard: { width } }: DesignInput,
  stations: readonly Station[],
  structures: readonly Structure[],
): BillItem[] {
  const items = new ItemList();
  for (const { kind, from, to, piers = [] } of structures) {
    const key = kind === 'tunnel' ? 'portal' : 'abutment';
    const ends = [from, to].filter((s) => (nearestTo(stations, s).reused ?? 0) < width / 2).length;
    if (prices[key] !== undefined) items.add(key, ends, ends * prices[key]);
    for (const { s, height } of piers) {
      const area = height * width * widthShareOf(nearestTo(stations, s), width);
      items.add('pier', area, area * (prices.pier ?? 0));
    }
  }
  stations.forEach((station, index) => {
    if (station.kind !== 'bridge' || prices.pier === undefined) return;
    const { from, to } = stretchOf(stations, index);
    items.add('bridge', to - from, (to - from) * prices.bridge * width * widthShareOf(station, width));
  });
  return items.all();
}
