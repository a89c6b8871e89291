import { Plus } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { distance, toDecimetre, type Point } from '@/lib/geometry/point';
import type { RoutePoint } from '@/lib/road';
import { waypointName } from '@/lib/land';
import type { Route } from '@/lib/scenario/scenario';
import { capitalised } from '../../_ui/format';
import { Pin } from '../../_viewport/Pin';
import { useEditor, useEditorState } from '../context';
import { pointsOf } from '../design/shown-line';
import { reportingFaults } from '../faults';
import { activeRoute, currentOutcome } from '@/lib/editor/state';
import { addWaypoint, waypointDrag } from './waypoint-actions';

export function waypointLabel(index: number, count: number): string {
  return capitalised(waypointName(index, count).replace('the ', ''));
}

/** What stands in a waypoint's pin: A, 1, 2 … B. */
export function waypointMark(index: number, count: number): string {
  return index === 0 ? 'A' : index === count - 1 ? 'B' : String(index);
}

export function WaypointPins(): ReactNode {
  const editor = useEditor();
  const route = useEditorState(activeRoute);
  const selection = useEditorState((state) => state.selection);
  const dragged = useEditorState((state) => state.draggedWaypoint);
  const canEdit = useEditorState((state) => state.canEdit);
  const peerDrags = useEditorState(useShallow((state) => state.peers.flatMap(({ drag }) => drag ?? [])));
  if (!route) return null;
  const count = route.waypoints.length;
  return (
    <>
      {canEdit && <InsertPins route={route} />}
      {route.waypoints.map(({ id, ...point }, index) => (
        <Pin
          key={id}
          point={
            dragged?.id === id
              ? dragged.point
              : (peerDrags.find(({ waypointId }) => waypointId === id)?.point ?? point)
          }
          label={waypointLabel(index, count)}
          look={index === 0 || index === count - 1 ? 'end' : 'via'}
          selected={selection?.id === id}
          onClick={() => editor.set({ selection: { kind: 'waypoint', id }, tab: 'route' })}
          drag={canEdit ? waypointDrag(editor, route, index, false) : undefined}
        >
          {waypointMark(index, count)}
        </Pin>
      ))}
    </>
  );
}

/** Halfway along each leg. Clicking or dragging one inserts a via point. */
function InsertPins({ route }: { route: Route }): ReactNode {
  const editor = useEditor();
  const points = useEditorState((state) => pointsOf(currentOutcome(state.runs[route.id])?.result));
  const dragged = useEditorState((state) => state.draggedWaypoint);
  const isSelecting = useEditorState((state) => state.tool === 'select');
  const middles = useMemo(() => (points ? legMiddles(route.waypoints, points) : []), [route, points]);
  // A locked line has its own points to add, and would not follow a new via point.
  if (!isSelecting || route.design?.alignment) return null;

  return route.waypoints.slice(1).map((_, leg) => {
    const isHeld = dragged?.id === null && dragged.index === leg + 1;
    const point = isHeld ? dragged.point : middles.at(leg);
    if (!point || (dragged && !isHeld)) return null;
    return (
      <Pin
        key={leg}
        point={point}
        label={`Insert a via point after ${waypointName(leg, route.waypoints.length)}`}
        look={isHeld ? 'via' : 'insert'}
        onClick={() => reportingFaults(() => addWaypoint(editor, toDecimetre(point), leg + 1))}
        drag={waypointDrag(editor, route, leg + 1, true)}
      >
        <Plus size={12} strokeWidth={3} />
      </Pin>
    );
  });
}

function legMiddles(waypoints: readonly Point[], points: readonly RoutePoint[]): Point[] {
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
