import { MOST_LINE_POINTS, type Activity, type Peer } from '@/lib/collab/peer';
import { toDecimetre, type Point } from '@/lib/geometry/point';
import { placeAt } from '@/lib/road';
import { cornersOf } from '@/lib/scenario/records/zone';
import { drawnAlignment, heldDraft, selectedPoint, shownPoints } from '../design/shown-line';
import type { Editor } from '@/lib/editor/editor';
import { activeRoute, selectedZone, type EditorState } from '@/lib/editor/state';

/** Tells the others what is selected and dragged here, and shows what they do. Returns what ends that. */
export function shareActivity(editor: Editor): () => void {
  const { presence } = editor.session;
  const showPeers = (): void => {
    editor.set({ peers: presence.peers });
    for (const runner of editor.runners) runner.reconsider();
  };
  const stops = [
    presence.onChange(showPeers),
    editor.store.subscribe((state, before) => {
      presence.update({ selection: selectionIn(state), drag: dragIn(state), following: state.following });
      if (state.following === undefined) return;
      const leader = leaderOf(state);
      if (!leader) editor.set({ following: undefined });
      else if (leader.camera && leader.camera !== leaderOf(before)?.camera)
        editor.set({ pose: { ...leader.camera } });
    }),
  ];
  showPeers();
  return () => {
    for (const stop of stops) stop();
    presence.update({ cursor: undefined, selection: undefined, drag: undefined, following: undefined });
  };
}

export function leaderOf({ peers, following }: EditorState): Peer | undefined {
  return peers.find(({ clientId }) => clientId === following);
}

function selectionIn(state: EditorState): Activity['selection'] {
  const { selection } = state;
  if (selection?.kind === 'zone' && !selectedZone(state)) return undefined;
  if (selection?.kind !== 'point') return selection ? { id: selection.id } : undefined;
  const point = placeOfSelectedPoint(state);
  return point && { id: selection.id, point: toDecimetre(point) };
}

function placeOfSelectedPoint(state: EditorState): Point | undefined {
  const [selected, line, points] = [selectedPoint(state), drawnAlignment(state), shownPoints(state)];
  if (!selected || !line) return undefined;
  if (selected.part === 'plan') return line.plan[selected.index];
  return points && placeAt(points, line.profile[selected.index].s);
}

function dragIn(state: EditorState): Activity['drag'] {
  const { draggedWaypoint, draggedZone, sketch, preview } = state;
  if (draggedWaypoint) {
    const { id, index, point } = draggedWaypoint;
    const waypoints: readonly Point[] = activeRoute(state)?.waypoints ?? [];
    const line = preview?.points ?? around(waypoints.toSpliced(index, id ? 1 : 0, point), index);
    return { ...dragOf(point, line), waypointId: id ?? undefined };
  }
  if (draggedZone) {
    const { geometry, corner, point } = draggedZone;
    const corners = cornersOf(draggedZone)[corner.ring].map(([x, y]) => ({ x, y }));
    const isRing = geometry.type === 'Polygon';
    const wrapped = [...corners.slice(-1), ...corners, corners[0]];
    return dragOf(point, isRing ? around(wrapped, corner.index + 1) : around(corners, corner.index));
  }
  if (sketch.length > 0) {
    const corners = sketch.map(([x, y]) => ({ x, y }));
    return dragOf(corners[corners.length - 1], corners);
  }
  const [draft, selected] = [heldDraft(state), selectedPoint(state)];
  const point = draft && placeOfSelectedPoint(state);
  return (
    point && dragOf(point, selected?.part === 'plan' ? around(draft.alignment.plan, selected.index) : [])
  );
}

function around(points: readonly Point[], index: number): Point[] {
  return points.slice(Math.max(0, index - 1), index + 2);
}

function dragOf(point: Point, line: readonly Point[]): NonNullable<Activity['drag']> {
  const stride = Math.ceil(line.length / (MOST_LINE_POINTS - 1));
  const thinned = line.filter((_, index) => index % stride === 0 || index === line.length - 1);
  return { point: toDecimetre(point), line: thinned.map(toDecimetre) };
}
