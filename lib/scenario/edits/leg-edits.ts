import type * as Y from 'yjs';
import { closestApproach } from '../../geometry/nearest-on-line';
import { toMillimetre } from '../../geometry/point';
import {
  completeStandard,
  cuttableReach,
  DEFAULT_TOLERANCE,
  partOf,
  passagesOf,
  planAt,
  reachOf,
  toleranceOf,
  type LegRules,
  type Reach,
  type Road,
} from '../../road';
import { InputError } from '../../input-error';
import { legSchema } from '../records/leg';
import { designWaypoints } from '../records/waypoint';
import type { DesignRoute } from '../scenario';
import { validate } from '../validate';
import { changeWaypoint, deleteWaypoint, insertWaypoint } from './waypoint-edits';

/** Metres. An end of a stretch that is this near to a waypoint is that waypoint. */
const SAME_PLACE = 30;
/** Of a stretch: the most that each of its via points' tolerances may take, as no rule holds within those. */
const LOOSE_END = 0.1;

export const RELEASED: LegRules = { kept: undefined, keptFrom: undefined };

/** Of the leg that begins at that index. A key that is left out stays as it is. One set to undefined is removed. */
export function changeLeg(doc: Y.Doc, { id, waypoints }: DesignRoute, index: number, change: LegRules): void {
  changeWaypoint(doc, id, waypoints[index].id, { leg: merged(waypoints[index].leg, change) });
}

/** Makes a stretch of the route's road a leg of its own, or several, between via points, and gives it these rules. */
export function changeStretch(
  doc: Y.Doc,
  route: DesignRoute,
  road: Road,
  reach: Reach,
  change: LegRules,
): void {
  const { id, waypoints } = route;
  const stations = stationsOf(route, road);
  const [from, to] = [reach.from, reach.to].map(
    (s) => stations.find((each) => Math.abs(each - s) < SAME_PLACE) ?? s,
  );
  if (to - from < SAME_PLACE) throw new InputError(`A stretch must be at least ${SAME_PLACE} m long.`);
  if (waypoints.some(({ leg }, index) => leg?.kept && stations[index] < to && stations[index + 1] > from))
    throw new InputError('A part of that stretch is kept as it is. Release it first.');
  const loose = Math.round(LOOSE_END * (to - from));
  const tolerance = loose < DEFAULT_TOLERANCE ? loose : undefined;
  const legAt = (s: number): number => stations.findLastIndex((each) => each <= s);
  doc.transact(() => {
    waypoints.forEach(
      (_, index) => stations[index] >= from && stations[index] < to && changeLeg(doc, route, index, change),
    );
    // The later one first, so that it does not shift the other's place in the list.
    for (const s of [to, from].filter((each) => !stations.includes(each))) {
      const leg = merged(waypoints[legAt(s)].leg, s === from ? change : {});
      insertWaypoint(
        doc,
        id,
        { ...toMillimetre(planAt(road.elements.plan, s)), tolerance, leg },
        legAt(s) + 1,
      );
    }
  });
}

/**
 * Keeps a stretch as it is, out to where it is in no curve, and with any kept leg that it touches. It becomes one
 * leg, so the via points within it go. Returns what was kept.
 */
export function keepStretch(doc: Y.Doc, route: DesignRoute, road: Road, reach: Reach): Reach {
  const { id, waypoints, design } = route;
  const standard = completeStandard(design.standard);
  const stations = stationsOf(route, road);
  const isInside = (s: number, { from, to }: Reach): boolean => s > from - SAME_PLACE && s < to + SAME_PLACE;
  let wanted = cuttableReach(road.alignment, standard, reach);
  for (const other of waypoints.flatMap(({ leg }) => (leg?.kept ? reachOf(leg.kept, road, standard) : [])))
    if (other.from < wanted.to + SAME_PLACE && other.to > wanted.from - SAME_PLACE)
      wanted = { from: Math.min(wanted.from, other.from), to: Math.max(wanted.to, other.to) };
  const { from, to } = cuttableReach(road.alignment, standard, {
    from: isInside(0, wanted) ? 0 : wanted.from,
    to: isInside(road.length, wanted) ? road.length : wanted.to,
  });
  if (to - from < SAME_PLACE) throw new InputError(`A stretch must be at least ${SAME_PLACE} m long.`);
  const keptFrom = road.alignment;
  const kept = partOf(road.alignment, standard, { from, to });
  const before = stations.findLastIndex((s, index) => index === 0 || s <= from - SAME_PLACE);
  const last = stations.findLastIndex((s, index) => index < stations.length - 1 && s < to + SAME_PLACE);
  doc.transact(() => {
    for (const via of waypoints.slice(before + 1, last + 1)) deleteWaypoint(doc, id, via.id);
    const after = merged(waypoints[last].leg, RELEASED);
    if (to < road.length)
      insertWaypoint(doc, id, { ...toMillimetre(kept.plan[kept.plan.length - 1]), leg: after }, before + 1);
    if (from > 0)
      insertWaypoint(
        doc,
        id,
        { ...toMillimetre(kept.plan[0]), leg: merged({}, { kept, keptFrom }) },
        before + 1,
      );
    else changeLeg(doc, route, 0, { kept, keptFrom });
  });
  return { from, to };
}

/** Where the road passes each waypoint. */
export function stationsOf({ waypoints }: DesignRoute, { stations, length }: Road): number[] {
  const vias = passagesOf(designWaypoints(waypoints), stations).map(({ segment }, index) => {
    const via = waypoints[index + 1];
    // It has come within the tolerance here, and is nearest a little further on.
    const end = stations[segment].s + 2 * toleranceOf(via) + SAME_PLACE;
    return closestApproach(
      stations.slice(segment).filter(({ s }) => s <= end),
      via,
    ).s;
  });
  return [0, ...vias, length];
}

function merged(leg: LegRules | undefined, change: LegRules): LegRules | undefined {
  const given = Object.entries({ ...leg, ...change }).filter(([, value]) => value !== undefined);
  return given.length > 0 ? validate(legSchema, Object.fromEntries(given)) : undefined;
}
