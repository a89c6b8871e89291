// Which edits mend a route's road, and which ask for a full search.
import { closestApproach } from '../geometry/nearest-on-line';
import { distance } from '../geometry/point';
import { zoneIndexOf, type Zone } from '../land';
import { toleranceOf, type Reach, type Station } from '../road';
import type { Earlier } from '../solvers';
import { inputHash, landHash } from './input-hash';
import { isSameValue } from './keep-unchanged';
import { inForce } from './records/leg';
import { isMendable, MOST_TOUCHED } from './records/route';
import type { WaypointRules } from './records/waypoint';
import type { Route, Scenario } from './scenario';

/** As shares of the road's length: the furthest that a waypoint may move, and the most that outlines may touch. */
const FURTHEST = 0.1;
const MOST_SHARE = 0.3;
/** In road widths. A zone this near may be what shaped the road. */
const BESIDE = 2;

/** The lists whose records count only inside their outlines. */
const AREA_LISTS = ['zones', 'parcels', 'geology'] as const;

/** A line to mend, with the reaches that edits have touched so far. */
export interface Course extends Earlier {
  stations: readonly Station[];
}

/**
 * The outlines of the zones, parcels and areas of geology that were added, removed or changed. One that changed comes
 * twice, as it was and as it is. Undefined where anything else has changed in the land that the route sees.
 */
export function changedOutlines(before: Scenario, after: Scenario, route: Route): Zone[] | undefined {
  const changed = AREA_LISTS.flatMap((name) => changedIn<Partial<Zone>>(before[name], after[name]));
  const outlines = changed.flatMap(({ geometry, width }): Zone[] =>
    geometry ? [{ name: '', rule: 'avoid', geometry, width }] : [],
  );
  // A new area of geology brings its materials along.
  const materials = changed.length > 0 ? after.materials : before.materials;
  const { zones, parcels, geology } = after;
  const rest = landHash({ ...before, zones, parcels, geology, materials });
  const isAll =
    outlines.length === changed.length && inputHash(rest, route) === inputHash(landHash(after), route);
  return isAll ? outlines : undefined;
}

/** Whether the route differs by its waypoints alone, if at all. `land` is the hash of either's. */
export function hasSameRules(land: string, was: Route, is: Route): boolean {
  const asBefore = { ...is, waypoints: was.waypoints, earlier: was.earlier };
  return isMendable(is) && inputHash(land, was) === inputHash(land, asBefore) && hasSameLegs(was, is);
}

/** What a route is mended from after an edit, given its line as it `was`. Undefined where the edit is too large. */
export function earlierAfter(
  { stations, alignment, touched: already = [] }: Course,
  was: Route,
  is: Route,
  outlines: readonly Zone[] = [],
): Earlier | undefined {
  const { s: length } = stations[stations.length - 1];
  const isNear = is.waypoints.every((waypoint, index) => {
    const isEnd = index === 0 || index === is.waypoints.length - 1;
    const gap = isEnd
      ? distance(waypoint, stations[index && stations.length - 1])
      : closestApproach(stations, waypoint).gap - toleranceOf(waypoint);
    return gap <= FURTHEST * length;
  });
  // The road may have bent for a via point that has gone, or for a rule that a waypoint no longer has.
  const freed = was.waypoints.flatMap((waypoint) => {
    const now = is.waypoints.find(({ id }) => id === waypoint.id);
    const isAsBefore = now && isSameValue(rulesOf(now), rulesOf(waypoint));
    return isAsBefore ? [] : closestApproach(stations, waypoint).s;
  });
  const touched = merged([
    ...already,
    ...freed.map((s) => ({ from: s, to: s })),
    ...reachesBeside(stations, outlines, BESIDE * (is.design?.standard.width ?? 0)),
  ]);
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

function rulesOf({ tolerance, heading, grade, level }: WaypointRules): WaypointRules {
  return { tolerance, heading, grade, level };
}

function changedIn<Each>(before: readonly Each[] = [], after: readonly Each[] = []): Each[] {
  if (before === after) return [];
  const [was, is] = [new Set(before), new Set(after)];
  return [...before.filter((each) => !is.has(each)), ...after.filter((each) => !was.has(each))];
}

function reachesBeside(stations: readonly Station[], outlines: readonly Zone[], margin: number): Reach[] {
  if (outlines.length === 0) return [];
  const index = zoneIndexOf(outlines);
  return stations.slice(1).flatMap((to, before) => {
    const from = stations[before];
    return index.within(from, to, margin).length > 0 ? { from: from.s, to: to.s } : [];
  });
}

/** In order, and apart. */
function merged(reaches: readonly Reach[]): Reach[] {
  const apart: Reach[] = [];
  for (const { from, to } of reaches.toSorted((a, b) => a.from - b.from)) {
    const last = apart.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else apart.push({ from, to });
  }
  return apart;
}
