import { readPositions } from '@/lib/formats/coordinates';
import { distance, toDecimetre, toMillimetre, type Point } from '@/lib/geometry/point';
import { waypointName } from '@/lib/land';
import { addRoute } from '@/lib/scenario/edits/route-edits';
import { insertWaypoint, insertWaypoints, moveWaypoint } from '@/lib/scenario/edits/waypoint-edits';
import { newRoute } from '@/lib/scenario/records/route';
import type { Route } from '@/lib/scenario/scenario';
import type { PinDrag } from '../../_viewport/Pin';
import type { Editor } from '@/lib/editor/editor';
import { checkGround, reportingFaults } from '../faults';
import { activeRoute } from '@/lib/editor/state';

/** Adds the start, then the goal, then via points: each on the leg that it lengthens least, unless told where. */
export function addWaypoint(editor: Editor, point: Point, atIndex?: number): void {
  const route = activeRoute(editor.state);
  const waypoints = route?.waypoints ?? [];
  const index = atIndex ?? bestIndexFor(point, waypoints);
  checkGround(editor, point, waypointName(index, Math.max(2, waypoints.length + 1)));
  const id = insertWaypoint(editor.doc, route?.id ?? addRoute(editor.doc, newRoute('Route 1')), point, index);
  editor.set({ selection: id ? { kind: 'waypoint', id } : null, tool: 'select' });
}

/**
 * Adds a waypoint for each line of text, in one edit, and says how they were read. Several keep their order:
 * they make a route that lacks its ends, or else come before the goal.
 */
export function addWrittenWaypoints(editor: Editor, text: string): string {
  const route = activeRoute(editor.state);
  const positions = readPositions(text, editor.landscape);
  if (!route || positions.length === 0) return '';
  const points = positions.map(({ point }) => toMillimetre(point));
  const count = route.waypoints.length;
  if (points.length === 1) addWaypoint(editor, points[0]);
  else {
    const first = count < 2 ? count : count - 1;
    points.forEach((point, index) =>
      checkGround(editor, point, waypointName(first + index, count + points.length)),
    );
    insertWaypoints(editor.doc, route.id, points, first);
  }
  const readings = [...new Set(positions.map(({ reading }) => reading))].join('; ');
  return `Added ${points.length === 1 ? 'a waypoint' : `${points.length} waypoints`}, read as ${readings}.`;
}

export function placeWaypoint(editor: Editor, route: Route, index: number, point: Point): void {
  checkGround(editor, point, waypointName(index, route.waypoints.length));
  moveWaypoint(editor.doc, route.id, route.waypoints[index].id, point);
}

/** Drags the waypoint at `index`, or with `isNew`, one that will be inserted there. */
export function waypointDrag(editor: Editor, route: Route, index: number, isNew: boolean): PinDrag {
  const id = isNew ? null : route.waypoints[index].id;
  const ends: Point[] = route.waypoints;
  return {
    move(point) {
      editor.set({ draggedWaypoint: { id, index, point }, selection: id ? { kind: 'waypoint', id } : null });
      const { x, y } = point;
      const moved = isNew ? { x, y } : { ...ends[index], x, y };
      editor.previewRoute({ route, waypoints: ends.toSpliced(index, isNew ? 0 : 1, moved) });
    },
    drop(point) {
      reportingFaults(() =>
        isNew
          ? addWaypoint(editor, toDecimetre(point), index)
          : placeWaypoint(editor, route, index, toDecimetre(point)),
      );
      const { runs, preview } = editor.state;
      editor.set({ draggedWaypoint: null, preview: runs[route.id]?.phase === 'searching' ? preview : null });
    },
    cancel: () => editor.set({ draggedWaypoint: null, preview: null }),
  };
}

function bestIndexFor(point: Point, waypoints: readonly Point[]): number {
  if (waypoints.length < 2) return waypoints.length;
  const detours = waypoints.slice(1).map((to, leg) => {
    const from = waypoints[leg];
    return distance(from, point) + distance(point, to) - distance(from, to);
  });
  return detours.indexOf(Math.min(...detours)) + 1;
}
