import type * as Y from 'yjs';
import type { Point } from '../../geometry/point';
import { assign, insertAll, mapAt } from '../document/collection';
import { waypointsOf } from '../document/layout';
import type { WaypointContent, WaypointRules } from '../records/waypoint';

// A position is one value: if two people drag a waypoint at once it must land where one of them put it.

/** Puts a waypoint at `index`, or last. Returns its id, or undefined where the route is gone. */
export function insertWaypoint(
  doc: Y.Doc,
  routeId: string,
  waypoint: WaypointContent,
  index?: number,
): string | undefined {
  return insertWaypoints(doc, routeId, [waypoint], index).at(0);
}

/** Puts waypoints in order from `index` on, or last, in one edit. Returns their ids. */
export function insertWaypoints(
  doc: Y.Doc,
  routeId: string,
  added: readonly WaypointContent[],
  index?: number,
): string[] {
  const waypoints = waypointsOf(doc, routeId);
  const records = added.map(({ x, y, tolerance, heading, level, grade }) => ({
    position: { x, y },
    tolerance,
    heading,
    level,
    grade,
  }));
  return waypoints ? doc.transact(() => insertAll(waypoints, records, index)) : [];
}

export function moveWaypoint(doc: Y.Doc, routeId: string, waypointId: string, { x, y }: Point): void {
  assign(mapAt(waypointsOf(doc, routeId), waypointId), { position: { x, y } });
}

/** A key that is left out stays as it is. One set to undefined is removed. */
export function changeWaypoint(doc: Y.Doc, routeId: string, waypointId: string, rules: WaypointRules): void {
  doc.transact(() => assign(mapAt(waypointsOf(doc, routeId), waypointId), rules));
}

export function deleteWaypoint(doc: Y.Doc, routeId: string, waypointId: string): void {
  waypointsOf(doc, routeId)?.delete(waypointId);
}
