import { Plus } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { activeRoute, pointsOf } from '@/lib/editor/shown-line';
import { currentOutcome } from '@/lib/editor/state';
import { dragOf } from '@/lib/editor/tool-state';
import { legMiddles, selectedWaypointId } from '@/lib/editor/waypoints';
import { toDecimetre, type Point } from '@/lib/geometry/point';
import { waypointName } from '@/lib/land';
import { slotsOf } from '@/lib/scenario/records/waypoint';
import type { Route } from '@/lib/scenario/scenario';
import { capitalised } from '../../../_ui';
import { Pin } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { useDrag } from '../../parts/hooks';

export function waypointLabel(index: number, count: number): string {
  return capitalised(waypointName(index, count).replace('the ', ''));
}

/** What stands in a waypoint's pin: A, 1, 2 … B. */
export function waypointMark(index: number, count: number): string {
  return index === 0 ? 'A' : index === count - 1 ? 'B' : String(index);
}

export function WaypointPins(): ReactNode {
  const route = useEditorState(activeRoute);
  const canInsert = useEditorState((state) => state.canEdit && state.tool === 'select');
  if (!route) return null;
  return (
    <>
      {/* A locked line has its own points to add, and would not follow a new via point. */}
      {canInsert && !route.design?.alignment && <InsertPins route={route} />}
      {route.waypoints.map(({ id }, index) => (
        <WaypointPin key={id} route={route} index={index} />
      ))}
    </>
  );
}

function WaypointPin({ route: { waypoints }, index }: { route: Route; index: number }): ReactNode {
  const editor = useEditor();
  const [{ id }, { first, count }] = [waypoints[index], slotsOf(waypoints)];
  const isSelected = useEditorState((state) => selectedWaypointId(state) === id);
  const heldAt = useEditorState((state) => {
    const own = dragOf(state, 'waypoint');
    if (own?.id === id && !own.isNew) return own.point;
    return state.peers.find(({ drag }) => drag?.waypointId === id)?.drag?.point;
  });
  return (
    <Pin
      point={heldAt ?? waypoints[index]}
      label={waypointLabel(first + index, count)}
      look={index === 0 || index === waypoints.length - 1 ? 'end' : 'via'}
      selected={isSelected}
      onClick={() => editor.tools.clickPin(waypoints[index], 'waypoint', () => editor.waypoints.select(id))}
      drag={useDrag({ kind: 'waypoint', id })}
    >
      {waypointMark(first + index, count)}
    </Pin>
  );
}

/** Halfway along each leg. Clicking or dragging one inserts a via point. */
function InsertPins({ route }: { route: Route }): ReactNode {
  const points = useEditorState((state) => pointsOf(currentOutcome(state.runs[route.id])?.result));
  const middles = useMemo(() => (points ? legMiddles(route.waypoints, points) : []), [route, points]);
  return route.waypoints
    .slice(1)
    .map(({ id }, leg) => <InsertPin key={id} route={route} leg={leg} middle={middles.at(leg)} />);
}

function InsertPin({ route, leg, middle }: { route: Route; leg: number; middle?: Point }): ReactNode {
  const editor = useEditor();
  const { id } = route.waypoints[leg + 1];
  const dragged = useEditorState((state) => dragOf(state, 'waypoint'));
  const drag = useDrag({ kind: 'waypoint', id, isNew: true });
  const point = dragged ? dragged.isNew && dragged.id === id && dragged.point : middle;
  if (!point) return null;
  return (
    <Pin
      point={point}
      label={`Insert a via point after ${waypointName(leg, route.waypoints.length)}`}
      look={dragged ? 'via' : 'insert'}
      onClick={() => editor.attempt(() => editor.waypoints.add(toDecimetre(point), leg + 1))}
      drag={drag}
    >
      <Plus size={12} strokeWidth={3} />
    </Pin>
  );
}
