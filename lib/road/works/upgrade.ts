// Where a design follows today's road, only the rest of its width is new work.
import { costModelOf, ItemList, type BillItem } from '../../cost';
import { overlapAt } from '../../land';
import type { DesignInput } from '../design-input';
import type { Station } from '../road';
import type { Section } from '../section/cross-section';
import { stretchOf } from '../stations';

export function setReuse({ land: { existing }, standard }: DesignInput, stations: readonly Station[]): void {
  if (!existing) return;
  for (const station of stations)
    station.reused = overlapAt(existing, station, station.heading, standard.width)?.reused ?? 0;
}

/** The share of a section that is not there yet. */
export function newPartOf(section: Section, { reused }: Station, width: number): Section {
  if (!reused) return section;
  const share = 1 - reused / width;
  return {
    cut: share * section.cut,
    fill: share * section.fill,
    wall: share * section.wall,
    wallSquares: share * (section.wallSquares ?? 0),
    dug: section.dug?.map((area) => share * area),
    width: share * section.width,
    left: share * section.left,
  };
}

export function upgradeItems(input: DesignInput, stations: readonly Station[]): BillItem[] {
  const [items, rate] = [new ItemList(), costModelOf(input).upgrade];
  stations.forEach(({ reused = 0 }, index) => {
    const { from, to } = stretchOf(stations, index);
    items.add('upgrade', reused * (to - from), reused * (to - from) * rate);
  });
  return items.all();
}
