import { activeRun, shownPoints } from '../design/shown-line';
import { activeRoute, currentOutcome, selectedZone, type EditorState } from '@/lib/editor/state';
import { effectiveTool } from './tools';

/** What to do now. `click` is "Click" or "Tap". */
export function nextStep(state: EditorState, click: string): string | undefined {
  const isBegun = state.sketch.length > 0;
  switch (effectiveTool(state)) {
    case 'waypoint': {
      const count = activeRoute(state)?.waypoints.length ?? 0;
      return `${click} the terrain to place ${['the start', 'the goal'].at(count) ?? 'a via point'}`;
    }
    case 'Polygon':
      return `${click} ${isBegun ? 'the next corner' : 'each corner of the area'}`;
    case 'LineString':
      return `${click} along the line`;
    case 'road':
      return `${click} along the road`;
    case 'site':
      return `${click} the terrain for each site`;
    case 'comment':
      return state.openThread ? undefined : `${click} the terrain to pin a comment there`;
    case 'select':
      if (!state.canEdit) return undefined;
      if (selectedZone(state)) return 'Drag a corner to reshape the zone, or a + to add one';
      return state.tab === 'route' ? whileNoRoad(state) : undefined;
  }
}

/** Whether the route has a finished road that dragging a pin would change. */
export function hasMovableRoad(state: EditorState): boolean {
  const isFound = currentOutcome(activeRun(state))?.result.status === 'ok';
  return isFound && state.canEdit && state.tab === 'route' && !activeRoute(state)?.design?.alignment;
}

function whileNoRoad(state: EditorState): string | undefined {
  if (shownPoints(state)) return undefined;
  const run = activeRun(state);
  if (run?.phase === 'searching') return 'Looking for the cheapest road…';
  if (currentOutcome(run)?.result.status === 'no-route')
    return 'No road was found. Move A or B, or ease a rule in the panel';
  return undefined;
}
