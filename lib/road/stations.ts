import type { Place } from '../cost';
import { strataAt } from '../land';
import { heightAt } from '../terrain/height-field';
import { planAt, type Plan } from './alignment/plan';
import { profileAt, type Profile } from './alignment/profile';
import type { DesignInput } from './design-input';
import type { Reach, Station } from './road';
import type { Standard } from './standard';

/** Metres. */
export const WIDEST_SPACING = 5;

/** The stations of a road of this length: 5 m apart, or closer where the curves may be very tight. */
function chainage(length: number, { minRadius }: Standard): number[] {
  const steps = Math.max(1, Math.ceil(length / Math.min(WIDEST_SPACING, Math.max(1, minRadius / 2))));
  return Array.from({ length: steps + 1 }, (_, step) => (length * step) / steps);
}

/** The line's stations, before anything is built on them. */
export function setOut({ land, standard }: DesignInput, plan: Plan, profile: Profile): Station[] {
  return chainage(plan.length, standard).map((s) => {
    const { x, y, heading, curvature } = planAt(plan.elements, s);
    const { z, grade } = profileAt(profile.elements, s);
    const height = heightAt(land.field, x, y);
    const ground = Number.isNaN(height) ? z : height;
    const station: Station = {
      s,
      x,
      y,
      z,
      kind: 'road',
      heading,
      curvature,
      grade,
      ground,
      cut: 0,
      fill: 0,
      wall: 0,
    };
    const strata = strataAt(land, station);
    if (strata) station.strata = strata;
    return station;
  });
}

export function placeOf({ s, x, y, z, ground }: Station): Place {
  return { s, x, y, depth: ground - z };
}

/** The stretch that a station stands for: half the way to each neighbour. */
export function stretchOf(stations: readonly Station[], index: number): Reach {
  const { s } = stations[index];
  return {
    from: (s + stations[Math.max(0, index - 1)].s) / 2,
    to: (s + stations[Math.min(stations.length - 1, index + 1)].s) / 2,
  };
}

/** Metres of level that are only rounding. */
const LEVEL = 1e-6;

/** The indexes of the stations from which the road climbs, having last fallen. Water gathers there. */
export function lowPoints(stations: readonly { z: number }[]): number[] {
  const lows = [];
  for (let at = 1, hasFallen = false; at < stations.length; at++) {
    const rise = stations[at].z - stations[at - 1].z;
    if (rise > LEVEL && hasFallen) lows.push(at - 1);
    if (Math.abs(rise) > LEVEL) hasFallen = rise < 0;
  }
  return lows;
}

export function stationsWithin(stations: readonly Station[], { from, to }: Reach): Station[] {
  const spacing = stations[1].s;
  return stations.slice(Math.max(0, Math.ceil(from / spacing)), Math.floor(to / spacing) + 1);
}

/** Metres of a reach from which water cannot leave sideways: in structures, and in cuttings deeper than `depth`. */
export function enclosedLength(stations: readonly Station[], reach: Reach, depth: number): number {
  const enclosed = stationsWithin(stations, reach).filter(
    ({ kind, ground, z }) => kind !== 'road' || ground - z > depth,
  );
  return enclosed.length * stations[1].s;
}
