import type * as Y from 'yjs';
import type { Point } from '../../geometry/point';
import { fieldsOf } from '../document/layout';
import { assign, mapAt, type Collection } from '../document/maps';
import { inOrder } from '../document/order-index';
import { changeValues, insertRecords } from '../document/write-records';
import { WAYPOINT, type WaypointContent, type WaypointRules } from '../records/waypoint';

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
  if (!waypoints) return [];
  return doc.transact(() => {
    for (const { fields } of inOrder(waypoints)) assign(fields, { isGoal: undefined });
    return insertRecords(WAYPOINT, waypoints, added, index);
  });
}

export function moveWaypoint(doc: Y.Doc, routeId: string, waypointId: string, { x, y }: Point): void {
  assign(mapAt(waypointsOf(doc, routeId), waypointId), { position: { x, y } });
}

/** A key that is left out stays as it is. One set to undefined is removed. */
export function changeWaypoint(doc: Y.Doc, routeId: string, waypointId: string, rules: WaypointRules): void {
  doc.transact(() => changeValues(WAYPOINT, mapAt(waypointsOf(doc, routeId), waypointId), rules));
}

/** A goal that is left alone stays the goal, or the next start would turn the route round. */
export function deleteWaypoint(doc: Y.Doc, routeId: string, waypointId: string): void {
  const waypoints = waypointsOf(doc, routeId);
  if (!waypoints) return;
  const present = inOrder(waypoints);
  doc.transact(() => {
    if (present.length === 2 && present[0].id === waypointId) assign(present[1].fields, { isGoal: true });
    waypoints.delete(waypointId);
  });
}

function waypointsOf(doc: Y.Doc, routeId: string): Collection | undefined {
  return mapAt(fieldsOf(doc, 'routes', routeId), 'waypoints');
}
