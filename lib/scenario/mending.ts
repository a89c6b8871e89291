// Which edits mend a route's road, and which ask for a full search.
import { closestApproach } from '../geometry/nearest-on-line';
import { distance } from '../geometry/point';
import { zoneIndexOf, type Zone } from '../land';
import type { Reach, Road } from '../road';
import type { Earlier } from '../solvers';
import { inputHash, landHash } from './input-hash';
import { isSameValue } from './keep-unchanged';
import { inForce } from './records/leg';
import { isMendable, MOST_TOUCHED } from './records/route';
import type { Route, Scenario } from './scenario';

/** As shares of the road's length: the furthest that a waypoint may move, and the most that zones may touch. */
const FURTHEST = 0.1;
const MOST_SHARE = 0.3;
/** In road widths. A zone this near may be what shaped the road. */
const BESIDE = 2;

/** Whether the route differs by its waypoints and the zones alone, if at all. */
export function isLocalEdit(before: Scenario, after: Scenario, was: Route, is: Route): boolean {
  const asBefore = { ...is, waypoints: was.waypoints, earlier: was.earlier };
  const land = landHash({ ...before, zones: after.zones });
  return (
    isMendable(is) && inputHash(land, was) === inputHash(landHash(after), asBefore) && hasSameLegs(was, is)
  );
}

/** Those that were added, removed or changed. One that changed comes twice, as it was and as it is. */
export function changedZones({ zones: before }: Scenario, { zones: after }: Scenario): Zone[] {
  if (before === after) return [];
  const [was, is] = [new Set(before), new Set(after)];
  return [...before.filter((zone) => !is.has(zone)), ...after.filter((zone) => !was.has(zone))];
}

/**
 * What a route is mended from after a local edit, where `road` is its road as it `was`. Undefined where the edit is
 * too large for that.
 */
export function earlierAfter(
  road: Road,
  was: Route,
  is: Route,
  zones: readonly Zone[] = [],
): Earlier | undefined {
  const { stations, length, alignment } = road;
  const isNear = is.waypoints.every((waypoint, index) => {
    const isEnd = index === 0 || index === is.waypoints.length - 1;
    const gap = isEnd
      ? distance(waypoint, stations[index && stations.length - 1])
      : closestApproach(stations, waypoint).gap;
    return gap <= FURTHEST * length;
  });
  // The road may have bent for a via point that has gone.
  const freed = was.waypoints
    .slice(1, -1)
    .filter((via) => !is.waypoints.some(({ id }) => id === via.id))
    .map((via) => closestApproach(stations, via).s);
  const touched = [
    ...freed.map((s) => ({ from: s, to: s })),
    ...reachesBeside(road, zones, BESIDE * (is.design?.standard.width ?? 0)),
  ];
  const share = touched.reduce((sum, { from, to }) => sum + to - from, 0) / length;
  if (!isNear || touched.length > MOST_TOUCHED || share > MOST_SHARE) return undefined;
  return touched.length > 0 ? { alignment, touched } : { alignment };
}

/** The ends stay the ends, the via points keep their order, and each leg keeps its rules. */
function hasSameLegs({ waypoints: before }: Route, { waypoints: after }: Route): boolean {
  const places = after.map(({ id }) => before.findIndex((waypoint) => waypoint.id === id));
  if (after.length < 2 || places[0] !== 0 || places.at(-1) !== before.length - 1) return false;
  let place = 0;
  return after.slice(0, -1).every(({ leg }, index) => {
    if (places[index] >= 0 && places[index] < place) return false;
    place = Math.max(place, places[index]);
    const next = places.slice(index + 1).find((each) => each >= 0) ?? 0;
    return before.slice(place, next).every((old) => isSameValue(inForce(old.leg), inForce(leg)));
  });
}

function reachesBeside({ stations }: Road, zones: readonly Zone[], margin: number): Reach[] {
  if (zones.length === 0) return [];
  const index = zoneIndexOf(zones);
  const reaches: Reach[] = [];
  stations.slice(1).forEach((to, before) => {
    const from = stations[before];
    if (index.within(from, to, margin).length === 0) return;
    const last = reaches.at(-1);
    if (last?.to === from.s) last.to = to.s;
    else reaches.push({ from: from.s, to: to.s });
  });
  return reaches;
}
