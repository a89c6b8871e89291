import {
  MapPinned,
  MapPinPlus,
  MessageCircle,
  MousePointer2,
  Pentagon,
  Spline,
  Waypoints,
  type LucideIcon,
} from 'lucide-react';
import { toDecimetre, type Point } from '@/lib/geometry/point';
import { deleteSites } from '@/lib/scenario/edits/site-edits';
import { deleteWaypoint } from '@/lib/scenario/edits/waypoint-edits';
import { keysOf } from '@/lib/scenario/number-spec';
import { canComment } from '../comments/comments';
import { deleteSelectedPoint } from '../design/line-actions';
import type { Editor } from '@/lib/editor/editor';
import { reportingFaults } from '../faults';
import { placeSite } from '../sites/sites';
import { activeRoute, type EditorState, type Tool } from '@/lib/editor/state';
import { addWaypoint } from './waypoint-actions';
import { addSketchCorner, deleteSelectedZonePart, selectZoneAt } from './zone-actions';

export const TOOLS: Record<
  Tool,
  { label: string; key: string; icon: LucideIcon; click(editor: Editor, point: Point): void }
> = {
  select: { label: 'Select', key: 'V', icon: MousePointer2, click: selectZoneAt },
  waypoint: { label: 'Add a waypoint', key: 'W', icon: MapPinPlus, click: addWaypoint },
  Polygon: { label: 'Draw an area zone', key: 'A', icon: Pentagon, click: addSketchCorner },
  LineString: { label: 'Draw a line zone', key: 'L', icon: Spline, click: addSketchCorner },
  site: { label: 'Place sites', key: 'P', icon: MapPinned, click: placeSite },
  road: { label: 'Draw an existing road', key: 'X', icon: Waypoints, click: addSketchCorner },
  comment: {
    label: 'Comment',
    key: 'C',
    icon: MessageCircle,
    click: (editor, point) => editor.set({ openThread: point }),
  },
};

const TABS_OF_TOOLS = {
  waypoint: 'route',
  Polygon: 'land',
  LineString: 'land',
  site: 'sites',
  road: 'sites',
  comment: 'comments',
} as const;

export function mayUse(state: EditorState, tool: Tool): boolean {
  return tool === 'select' || (tool === 'comment' ? canComment(state) : state.canEdit);
}

/** Someone who wants one road from A to B is not shown the tools for networks. */
export function offeredTools(state: EditorState): Tool[] {
  const hidden: Tool[] = state.tab === 'sites' ? [] : ['site', 'road'];
  return keysOf(TOOLS).filter((tool) => mayUse(state, tool) && !hidden.includes(tool));
}

/** Until a route has its two ends, a click places them, with no tool to find first. */
export function effectiveTool(state: EditorState): Tool {
  const lacksEnds = state.tab === 'route' && (activeRoute(state)?.waypoints.length ?? 0) < 2;
  return state.tool === 'select' && lacksEnds && state.canEdit ? 'waypoint' : state.tool;
}

export function chooseTool(editor: Editor, tool: Tool): void {
  if (!mayUse(editor.state, tool)) return;
  const tab = tool === 'select' ? editor.state.tab : TABS_OF_TOOLS[tool];
  editor.set({ tool, tab, sketch: [], selection: null, openThread: undefined });
}

export function clickGround(editor: Editor, point: Point): void {
  // A click beside an open thread only closes it.
  if (editor.state.openThread && editor.state.tool !== 'comment')
    return editor.set({ openThread: undefined });
  reportingFaults(() => TOOLS[effectiveTool(editor.state)].click(editor, toDecimetre(point)));
}

export function deleteSelection(editor: Editor): void {
  const { selection, sketch, draggedWaypoint, draggedZone } = editor.state;
  const route = activeRoute(editor.state);
  if (draggedWaypoint || draggedZone) return;
  if (sketch.length > 0) editor.set({ sketch: sketch.slice(0, -1) });
  else if (selection?.kind === 'zone') deleteSelectedZonePart(editor);
  else if (selection?.kind === 'site') deleteSites(editor.doc, [selection.id]);
  else if (selection?.kind === 'point') deleteSelectedPoint(editor);
  else if (selection && route) deleteWaypoint(editor.doc, route.id, selection.id);
}
