import type { Point } from '../../../geometry/point';
import { heightAt } from '../../../terrain/height-field';
import type { Zone } from '../../land';
import { zoneIndexOf } from '../../zone-index';
import type { Brief } from '../problem';
import type { Station } from './road';

/** What the land asks of a station, over the whole formation and half the way to its neighbours. */
export interface Site {
  /** Whether the terrain has a height from edge to edge. */
  isKnown: boolean;
  /** A zone that bars roads and bridges. */
  avoided?: Zone;
  /** What bars roads alone: a zone, or the terrain's own water. */
  crossed?: Zone | 'water';
  /** The least level of a bridge. */
  lowestDeck: number;
  /** What the cost zones charge for a metre of centreline. */
  toll: number;
}

export function surveySites({ land, standard }: Brief, stations: readonly Station[]): Site[] {
  const zones = zoneIndexOf(land.zones);
  const half = standard.width / 2;
  const waterLevel = land.waterLevel ?? -Infinity;
  return stations.map((station, index) => {
    const { x, y, heading, ground } = station;
    const across = (out: number): number =>
      heightAt(land.field, x + out * Math.sin(heading), y - out * Math.cos(heading));
    const lowest = Math.min(across(-half), across(0), across(half));
    const surface = Math.max(ground, waterLevel);
    const site: Site = { isKnown: !Number.isNaN(lowest), lowestDeck: surface, toll: 0 };
    if (lowest < waterLevel) site.crossed = 'water';
    if (zones.isEmpty) return site;

    for (const neighbour of [stations[Math.max(0, index - 1)], stations.at(index + 1) ?? station]) {
      for (const zone of zones.within(station, halfway(station, neighbour), half)) {
        if (zone.rule === 'avoid') site.avoided = zone;
        else if (barsRoads(zone)) site.crossed = zone;
        site.lowestDeck = Math.max(site.lowestDeck, surface + (zone.headroom ?? 0));
      }
    }
    for (const zone of zones.within(station, station, 0)) site.toll += tollOf(zone);
    return site;
  });
}

/** Whether a zone can be crossed only on a structure, if at all. */
export function barsRoads({ rule, headroom = 0 }: Zone): boolean {
  return rule !== 'cost' || headroom > 0;
}

export function tollOf({ rule, price = 0 }: Zone): number {
  return rule === 'cost' ? price : 0;
}

function halfway(a: Point, b: Point): Point {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}
