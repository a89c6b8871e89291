// Where an earlier line no longer suits its waypoints.
import { wrapAngle } from '../../../geometry/angle';
import { closestApproach } from '../../../geometry/nearest-on-line';
import { distance, type Point3 } from '../../../geometry/point';
import { endsOf, passagesOf, toleranceOf, type DesignInput, type Reach, type Station } from '../../../road';
import { heightAt } from '../../../terrain/height-field';

/** A reach that has to change, and how far its middle has to move. */
export interface Damage extends Reach {
  shift: Point3;
  /** The whole road breaks a rule there, which a part of it may not show. */
  isBreach?: boolean;
}

export const NO_SHIFT: Point3 = { x: 0, y: 0, z: 0 };
/** Metres, radians, and rise over run, by which an end may miss. */
const MET = { place: 1e-3, heading: 1e-3, slope: 1e-4 };

/** As a share of a line's length. It is well beyond what the editor asks to have mended. */
const FURTHEST = 0.25;

/** Whether the line runs near enough to the waypoints and the ground to be worth mending. A file may hold any line. */
export function isWorthMending(input: DesignInput, stations: readonly Station[]): boolean {
  const { s: length } = stations[stations.length - 1];
  const reach = FURTHEST * length;
  const vias = input.waypoints.slice(1, -1);
  return (
    endsOf(input).every((end, index) => distance(end, stations[index * (stations.length - 1)]) <= reach) &&
    vias.every((via) => closestApproach(stations, via).gap <= reach + toleranceOf(via)) &&
    stations.every(({ z, ground }) => Math.abs(z - ground) <= length) &&
    stations.filter(({ x, y }) => Number.isNaN(heightAt(input.land.field, x, y))).length <=
      FURTHEST * stations.length
  );
}

/** The parts of these reaches that are on the line. */
export function damageIn(touched: readonly Reach[], stations: readonly Station[]): Damage[] {
  const { s: length } = stations[stations.length - 1];
  return touched
    .map(({ from, to }) => ({ from: Math.max(0, from), to: Math.min(length, to), shift: NO_SHIFT }))
    .filter(({ from, to }) => from <= to);
}

/** For each end, the station at which the line is to leave the earlier one. It is the end's own unless that has moved in along it. */
export function stationsOfEnds(input: DesignInput, stations: readonly Station[]): number[] {
  const { s: length } = stations[stations.length - 1];
  return endsOf(input).map((end, index) => {
    const own = stations[index * (stations.length - 1)];
    // Further on, a nearer stretch may be another leg of a hairpin.
    const reach = 2 * Math.sqrt((end.x - own.x) ** 2 + (end.y - own.y) ** 2);
    const near = stations.filter(({ s }) => Math.abs(s - own.s) <= Math.min(reach, length / 3));
    return near.length > 1 ? closestApproach(near, end).s : own.s;
  });
}

export function damageByWaypoints(input: DesignInput, stations: readonly Station[]): Damage[] {
  const nearestTo = (s: number): Station => stations[Math.round(s / stations[1].s)];
  const atEnds = stationsOfEnds(input, stations).flatMap((s, index): Damage[] => {
    const [end, own] = [endsOf(input)[index], stations[index * (stations.length - 1)]];
    const isMet =
      Math.max(Math.abs(end.x - own.x), Math.abs(end.y - own.y), Math.abs(end.z - own.z)) < MET.place &&
      Math.abs(wrapAngle((end.heading ?? own.heading) - own.heading)) < MET.heading &&
      Math.abs((end.slope ?? own.grade / 100) - own.grade / 100) < MET.slope;
    const { x, y, z } = nearestTo(s);
    return isMet ? [] : [{ from: s, to: s, shift: { x: end.x - x, y: end.y - y, z: end.z - z } }];
  });
  const atVias = passagesOf(input.waypoints, stations).flatMap(({ segment, gap }, index): Damage[] => {
    const [via, { s, x, y }] = [input.waypoints[index + 1], stations[segment]];
    if (gap <= toleranceOf(via)) return [];
    const share = 1 - toleranceOf(via) / 2 / gap;
    return [{ from: s, to: s, shift: { x: share * (via.x - x), y: share * (via.y - y), z: 0 } }];
  });
  return [...atEnds, ...atVias];
}
