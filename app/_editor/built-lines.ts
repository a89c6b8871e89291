import { useShallow } from 'zustand/react/shallow';
import { lineOfDesign, lineOfTrace, type BuiltLine } from '@/lib/landscape/road/built-line';
import type { RoutePoint } from '@/lib/routing/route-point';
import { useEditor, useEditorState } from './context';
import { heldDraft, roadOf, shownRank } from './design/shown-line';
import type { Editor } from './editor';
import { activeRoute, currentOutcome, type EditorState } from './state';

const built = new WeakMap<readonly RoutePoint[], BuiltLine>();

/** The chosen route as it stands in the landscape. The same object for as long as its result stays. */
function builtLineOf(editor: Editor, state: EditorState): BuiltLine | undefined {
  const route = activeRoute(state);
  const result = route && currentOutcome(state.runs[route.id])?.result;
  // While a point is held, the old earthworks would only be in the way.
  if (!route || !result || heldDraft(state)) return undefined;
  const road = shownRank(state) > 0 ? state.alternative : roadOf(result);
  const points = result.method === 'trace' && result.status === 'ok' ? result.points : road?.stations;
  if (!points) return undefined;
  const line =
    built.get(points) ??
    (road && route.design ? lineOfDesign(road, route.design.standard) : lineOfTrace(points, editor.land));
  built.set(points, line);
  return line;
}

/**
 * Only the chosen route is built. The others are options for the same journey as often as not, and their
 * earthworks would cut into its own.
 */
export function useBuiltLines(): readonly BuiltLine[] {
  const editor = useEditor();
  return useEditorState(
    useShallow((state) => [builtLineOf(editor, state)].filter((line) => line !== undefined)),
  );
}
