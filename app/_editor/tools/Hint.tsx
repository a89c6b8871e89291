import type { ReactNode } from 'react';
import { useEditorState } from '../context';
import { activeRoute, selectedZone, type EditorState } from '../state';
import { effectiveTool } from './tools';
import styles from './tools.module.css';

/** Says what a click would do now. */
export function Hint(): ReactNode {
  const hint = useEditorState(hintFor);
  return hint && <p className={styles.hint}>{hint}</p>;
}

function hintFor(state: EditorState): string | null {
  switch (effectiveTool(state)) {
    case 'waypoint': {
      const count = activeRoute(state)?.waypoints.length ?? 0;
      return `Click the terrain to place ${['the start', 'the goal'].at(count) ?? 'a via point'}`;
    }
    case 'Polygon':
      return 'Click each corner of the area. Double-click or press Enter to finish';
    case 'LineString':
      return 'Click along the line. Double-click or press Enter to finish';
    case 'road':
      return 'Click along the road. Double-click or press Enter to finish';
    case 'site':
      return 'Click the terrain for each site. Press Escape to finish';
    case 'comment':
      return state.openThread ? null : 'Click the terrain to pin a comment there';
    case 'select':
      return state.canEdit && selectedZone(state)
        ? 'Drag a corner to reshape the zone, or a + to add one'
        : null;
  }
}
