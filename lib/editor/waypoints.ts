import { readPositions } from '../formats/coordinates';
import { distance, toDecimetre, toMillimetre, type Point } from '../geometry/point';
import { waypointName } from '../land';
import type { RoutePoint } from '../road';
import { addRecord } from '../scenario/edits/record-edits';
import {
  deleteWaypoint,
  insertWaypoint,
  insertWaypoints,
  moveWaypoint,
} from '../scenario/edits/waypoint-edits';
import { newRoute } from '../scenario/records/route';
import type { Route } from '../scenario/scenario';
import { activeRoute } from './shown-line';
import { EditorPart } from './state';
import { around, type DragState, type Tool } from './tool-state';

/** A waypoint of the chosen route, or with `isNew`, one that will be inserted before it. */
export interface WaypointHandle {
  kind: 'waypoint';
  id: string;
  isNew?: boolean;
}

export const WAYPOINT_TOOL: Tool = {
  label: 'Add a waypoint',
  key: 'W',
  tab: 'route',
  click: ({ waypoints }, point) => waypoints.add(point),
  hint(state, click) {
    const count = activeRoute(state)?.waypoints.length ?? 0;
    return `${click} the terrain to place ${['the start', 'the goal'].at(count) ?? 'a via point'}`;
  },
};

/** The chosen route's waypoints. An action throws an InputError for a place that is not on the ground. */
export class Waypoints extends EditorPart {
  select(id: string): void {
    this.editor.select({ kind: 'waypoint', id });
    this.editor.panels.show('route');
  }

  /** Adds the start, then the goal, then via points: each on the leg that it lengthens least, unless told where. */
  add(point: Point, atIndex?: number): void {
    const { editor } = this;
    const route = activeRoute(editor.state);
    const waypoints = route?.waypoints ?? [];
    const index = atIndex ?? bestIndexFor(point, waypoints);
    editor.checkGround(point, waypointName(index, Math.max(2, waypoints.length + 1)));
    const routeId = route?.id ?? addRecord(editor.doc, 'routes', newRoute('Route 1'));
    const id = insertWaypoint(editor.doc, routeId, point, index);
    editor.select(id ? { kind: 'waypoint', id } : undefined);
    editor.tools.finish();
  }

  /**
   * Adds a waypoint for each line of text, in one edit, and says how they were read. Several keep their order:
   * they make a route that lacks its ends, or else come before the goal.
   */
  addWritten(text: string): string {
    const { editor } = this;
    const route = activeRoute(editor.state);
    const positions = readPositions(text, editor.landscape);
    if (!route || positions.length === 0) return '';
    const points = positions.map(({ point }) => toMillimetre(point));
    const count = route.waypoints.length;
    if (points.length === 1) this.add(points[0]);
    else {
      const first = count < 2 ? count : count - 1;
      points.forEach((point, index) =>
        editor.checkGround(point, waypointName(first + index, count + points.length)),
      );
      insertWaypoints(editor.doc, route.id, points, first);
    }
    const readings = [...new Set(positions.map(({ reading }) => reading))].join('; ');
    return `Added ${points.length === 1 ? 'a waypoint' : `${points.length} waypoints`}, read as ${readings}.`;
  }

  move(id: string, point: Point): void {
    const route = activeRoute(this.state);
    if (!route) return;
    this.editor.checkGround(point, waypointName(indexIn(route, id), route.waypoints.length));
    moveWaypoint(this.editor.doc, route.id, id, point);
  }

  deleteSelected(): void {
    const { doc, state } = this.editor;
    const route = activeRoute(state);
    if (route && state.selection) deleteWaypoint(doc, route.id, state.selection.id);
  }
}

export function waypointDrag({ id, isNew }: WaypointHandle): DragState {
  const draggedTo = (route: Route, { x, y }: Point): Route => {
    const index = indexIn(route, id);
    const held = isNew ? { id: '', x, y } : { ...route.waypoints[index], x, y };
    return { ...route, waypoints: route.waypoints.toSpliced(index, isNew ? 0 : 1, held) };
  };
  return {
    holds: (state) => indexIn(activeRoute(state), id) >= 0,
    enter: (editor) => editor.select(isNew ? undefined : { kind: 'waypoint', id }),
    move({ routes, state }, point) {
      const route = activeRoute(state);
      if (route) void routes.preview(draggedTo(route, point));
    },
    drop({ waypoints, state }, point) {
      if (isNew) waypoints.add(toDecimetre(point), indexIn(activeRoute(state), id));
      else waypoints.move(id, toDecimetre(point));
    },
    cancel: ({ routes }) => routes.dropPreview(),
    exit: ({ routes }) => routes.settlePreview(),
    activity(state) {
      const [route, point] = [activeRoute(state), state.drag?.point];
      if (!route || !point) return undefined;
      const line = state.preview?.points ?? around(draggedTo(route, point).waypoints, indexIn(route, id));
      return { point, line, waypointId: isNew ? undefined : id };
    },
  };
}

/** The point of a line that is halfway along each leg. */
export function legMiddles(waypoints: readonly Point[], points: readonly RoutePoint[]): Point[] {
  const best = (among: readonly RoutePoint[], gap: (point: RoutePoint) => number): RoutePoint =>
    among.reduce((closest, point) => (gap(point) < gap(closest) ? point : closest));
  let from = points[0];
  return waypoints.slice(1).map((waypoint) => {
    const ahead = points.slice(points.indexOf(from));
    const to = best(ahead, (point) => distance(point, waypoint));
    const halfway = (from.s + to.s) / 2;
    from = to;
    return best(ahead, ({ s }) => Math.abs(s - halfway));
  });
}

function indexIn(route: Route | undefined, id: string): number {
  return route?.waypoints.findIndex((waypoint) => waypoint.id === id) ?? -1;
}

function bestIndexFor(point: Point, waypoints: readonly Point[]): number {
  if (waypoints.length < 2) return waypoints.length;
  const detours = waypoints.slice(1).map((to, leg) => {
    const from = waypoints[leg];
    return distance(from, point) + distance(point, to) - distance(from, to);
  });
  return detours.indexOf(Math.min(...detours)) + 1;
}
