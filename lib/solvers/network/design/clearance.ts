import { distance, type Point } from '../../../geometry/point';
import { heightAt, type HeightField } from '../../../terrain/height-field';
import { clashesBetween, type ClearancePoint, type Standard } from '../../../road';
import type { Position, Zone } from '../../../land';
import { pointsOnGround } from '../lattice/existing-roads';

/** In road widths. This near a node that they share, two roads are one junction. */
const JUNCTION_REACH = 4;
/** Metres. */
const STATION_GAP = 5;

/** A road that a new one must keep clear of, but for the junctions at which they meet. */
export interface Neighbour {
  stations: readonly ClearancePoint[];
  junctions: readonly Point[];
}

/** By the rule that keeps a road clear of itself. */
export function isClearOf(
  stations: readonly ClearancePoint[],
  neighbour: Neighbour,
  standard: Standard,
): boolean {
  const reach = JUNCTION_REACH * standard.width;
  return clashesBetween(stations, neighbour.stations, standard).every(([own, other]) =>
    neighbour.junctions.some(
      (junction) =>
        distance(junction, stations[own]) < reach || distance(junction, neighbour.stations[other]) < reach,
    ),
  );
}

/** Zones that keep a design `widths` road widths from a neighbour's centreline. They leave its junctions open. */
export function zonesAlong({ stations, junctions }: Neighbour, widths: number, { width }: Standard): Zone[] {
  const lines: Position[][] = [[]];
  stations.forEach((station, index) => {
    const isAtJunction = junctions.some((junction) => distance(junction, station) < JUNCTION_REACH * width);
    const isBroken = index > 0 && distance(stations[index - 1], station) > 2 * STATION_GAP;
    if (isAtJunction || isBroken || station.kind === 'tunnel') lines.push([]);
    else lines[lines.length - 1].push([station.x, station.y]);
  });
  return lines
    .filter((line) => line.length > 1)
    .map((line) => ({
      name: 'Another road',
      rule: 'avoid',
      // A design keeps its own half width out of a zone.
      width: (2 * widths - 1) * width,
      geometry: {
        type: 'LineString',
        coordinates: line.filter((_, at) => at % 2 === 0 || at === line.length - 1),
      },
    }));
}

export function stationsOfExisting(road: readonly Position[], field: HeightField): ClearancePoint[] {
  const points = [...pointsOnGround(road, field, STATION_GAP)];
  return points.map(({ x, y }) => ({ x, y, z: heightAt(field, x, y), kind: 'road' }));
}
