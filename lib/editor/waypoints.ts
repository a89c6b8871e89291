import { addedAs, readPositions } from '../formats/coordinates';
import { distance, toDecimetre, toMillimetre, type Point } from '../geometry/point';
import { InputError } from '../input-error';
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
import { missingEnd, slotsOf } from '../scenario/records/waypoint';
import type { Route } from '../scenario/scenario';
import { mendedAs } from './mending';
import { activeRoute } from './shown-line';
import { EditorPart, type EditorState } from './state';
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
    const end = missingEnd(activeRoute(state)?.waypoints ?? []);
    return `${click} the terrain to place ${end === undefined ? 'a via point' : waypointName(end, 2)}`;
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
    const index = atIndex ?? missingEnd(waypoints) ?? bestIndexFor(point, waypoints);
    editor.checkGround(point, waypointName(index, Math.max(2, waypoints.length + 1)));
    const routeId = route?.id ?? addRecord(editor.doc, 'routes', newRoute('Route 1', editor.host.units().id));
    const split = index > 0 && index < waypoints.length ? waypoints[index - 1].leg : undefined;
    if (split?.kept)
      throw new InputError('That leg is kept as it is. Release it before you add a via point.');
    // Both halves of a leg keep its rules.
    const id = insertWaypoint(editor.doc, routeId, { ...point, leg: split }, index);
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
      const first = missingEnd(route.waypoints) ?? count - 1;
      points.forEach((point, index) =>
        editor.checkGround(point, waypointName(first + index, count + points.length)),
      );
      insertWaypoints(editor.doc, route.id, points, first);
    }
    return addedAs(positions, 'waypoint');
  }

  move(id: string, point: Point): void {
    const route = activeRoute(this.state);
    if (!route) return;
    this.editor.checkGround(point, nameIn(route, id));
    moveWaypoint(this.editor.doc, route.id, id, point);
  }

  /** A via point takes the place of an end that is deleted. A locked line would be bent out of shape by that. */
  delete(id: string): void {
    const route = activeRoute(this.state);
    if (!route) return;
    const { waypoints, design } = route;
    const isEnd = id === waypoints.at(0)?.id || id === waypoints.at(-1)?.id;
    if (isEnd && waypoints.length > 2 && design?.alignment) {
      const refusal = `The locked line is tied to ${nameIn(route, id)}. Move that, or unlock the line first.`;
      return this.editor.host.notices.show('brief', refusal);
    }
    deleteWaypoint(this.editor.doc, route.id, id);
  }

  deleteSelected(): void {
    const id = selectedWaypointId(this.state);
    if (id) this.delete(id);
  }
}

/** Undefined on another tab, where nothing shows that it is selected. */
export function selectedWaypointId({ selection, tab }: EditorState): string | undefined {
  return tab === 'route' && selection?.kind === 'waypoint' ? selection.id : undefined;
}

export function waypointDrag({ id, isNew }: WaypointHandle): DragState {
  const draggedTo = (route: Route, { x, y }: Point): Route => {
    const index = indexIn(route, id);
    const held = isNew
      ? { id: '', x, y, leg: route.waypoints[index - 1]?.leg }
      : { ...route.waypoints[index], x, y };
    return { ...route, waypoints: route.waypoints.toSpliced(index, isNew ? 0 : 1, held) };
  };
  return {
    holds: (state) => indexIn(activeRoute(state), id) >= 0,
    enter: (editor) => editor.select(isNew ? undefined : { kind: 'waypoint', id }),
    move(editor, point) {
      const route = activeRoute(editor.state);
      if (route) void editor.routes.preview(mendedAs(editor, route, draggedTo(route, toDecimetre(point))));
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

function nameIn(route: Route, id: string): string {
  const { first, count } = slotsOf(route.waypoints);
  return waypointName(first + indexIn(route, id), count);
}

function bestIndexFor(point: Point, waypoints: readonly Point[]): number {
  const detours = waypoints.slice(1).map((to, leg) => {
    const from = waypoints[leg];
    return distance(from, point) + distance(point, to) - distance(from, to);
  });
  return detours.indexOf(Math.min(...detours)) + 1;
}
