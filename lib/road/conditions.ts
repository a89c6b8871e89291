import type { Point } from '../geometry/point';
import { cos, sin } from '../geometry/trig';
import { barsRoads, tollOf, zoneIndexOf, type Zone } from '../land';
import { heightAt, type HeightField } from '../terrain/height-field';
import { lowestGround } from '../terrain/lowest-ground';
import type { DesignInput } from './design-input';
import type { Station } from './road';
import { wideningOf } from './section/sides';

/** What the land asks of a station, over its whole pavement and half the way to its neighbours. */
export interface Conditions {
  /** Whether the terrain has a height from edge to edge. */
  isKnown: boolean;
  /** A zone that bars roads and bridges. */
  avoided?: Zone;
  /** What bars roads alone: a zone, or the terrain's own water. */
  crossed?: Zone | 'water';
  /** The least level of a bridge. */
  lowestDeck: number;
  /** What the cost zones charge for a metre of centreline in the open. */
  toll: number;
}

export function conditionsAlong({ land, standard }: DesignInput, line: readonly Station[]): Conditions[] {
  const zones = zoneIndexOf(land.zones);
  const stations = line.map(onMiddleOfPavement);
  const waterLevel = land.waterLevel ?? -Infinity;
  const overWater = waterLevel + (land.waterHeadroom ?? 0);
  return stations.map((station, index) => {
    const half = (standard.width + wideningOf(station, -1) + wideningOf(station, 1)) / 2;
    const across = [-half, 0, half].map((out) => beside(station, out));
    const lowest = Math.min(...across.map(({ x, y }) => heightAt(land.field, x, y)));
    const surface = Math.max(station.ground, waterLevel);
    const neighbours = [stations[Math.max(0, index - 1)], stations.at(index + 1) ?? station];
    const isKnown =
      !Number.isNaN(lowest) &&
      neighbours.every((neighbour) => isKnownTowards(land.field, station, neighbour, half));
    const conditions: Conditions = { isKnown, lowestDeck: Math.max(surface, overWater), toll: 0 };
    if (lowest < waterLevel) conditions.crossed = 'water';
    if (zones.isEmpty) return conditions;

    for (const neighbour of neighbours) {
      for (const zone of zones.within(station, halfway(station, neighbour), half)) {
        if (zone.rule === 'avoid') conditions.avoided = zone;
        else if (barsRoads(zone)) conditions.crossed = zone;
        conditions.lowestDeck = Math.max(conditions.lowestDeck, surface + (zone.headroom ?? 0));
      }
    }
    for (const zone of zones.within(line[index], line[index], 0)) conditions.toll += tollOf(zone);
    return conditions;
  });
}

function onMiddleOfPavement(station: Station): Station {
  const shift = (wideningOf(station, 1) - wideningOf(station, -1)) / 2;
  return shift === 0 ? station : { ...station, ...beside(station, shift) };
}

/** A hole is at least two cells wide, so none fits between lines that are a cell apart. */
function isKnownTowards(field: HeightField, station: Station, neighbour: Station, half: number): boolean {
  const lines = Math.ceil(half / field.spacing);
  for (let line = -lines; line <= lines; line++) {
    const out = (half * line) / lines;
    const from = beside(station, out);
    if (Number.isNaN(lowestGround(field, from, halfway(from, beside(neighbour, out))))) return false;
  }
  return true;
}

/** `out` metres to the right. */
function beside({ x, y, heading }: Station, out: number): Point {
  return { x: x + out * sin(heading), y: y - out * cos(heading) };
}

function halfway(a: Point, b: Point): Point {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}
