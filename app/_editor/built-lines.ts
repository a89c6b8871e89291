import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { lineOfDesign, lineOfTrace, linesApart, type BuiltLine, type RoutePoint } from '@/lib/road';
import type { Route } from '@/lib/scenario/scenario';
import { useCameraMode } from '../_viewport/camera/mode';
import { useEditor, useEditorState } from './context';
import { heldDraft, pointsOf, roadOf, shownRank } from './design/shown-line';
import type { Editor } from '@/lib/editor/editor';
import { existingLines, linesOfNetwork } from './networks/network-lines';
import { activeNetwork, allNetworks } from './networks/networks';
import { activeRoute, currentOutcome, type EditorState } from '@/lib/editor/state';

/** Of existing roads. Those past it are drawn as lines only, so that a county's roads do not stall the page. */
const MOST_EXISTING_POINTS = 30_000;

const made = new WeakMap<readonly RoutePoint[], BuiltLine>();

/** A route's last result, though it may be out of date. The same object for as long as that result stays. */
export function lastLineOf(editor: Editor, state: EditorState, route: Route): BuiltLine | undefined {
  const result = state.runs[route.id]?.outcome?.result;
  const road = route === activeRoute(state) && shownRank(state) > 0 ? state.alternative : roadOf(result);
  const points = road?.stations ?? pointsOf(result);
  if (!points) return undefined;
  const line =
    made.get(points) ??
    (road && route.design ? lineOfDesign(road, route.design.standard) : lineOfTrace(points, editor.land));
  made.set(points, line);
  return line;
}

function finishedLineOf(editor: Editor, state: EditorState, route: Route): BuiltLine | undefined {
  // While a point is held, the old earthworks would only be in the way.
  const isHeld = route === activeRoute(state) && heldDraft(state);
  return isHeld || !currentOutcome(state.runs[route.id]) ? undefined : lastLineOf(editor, state, route);
}

/** The chosen route as it stands in the landscape, where it does. */
export function useChosenLine(): BuiltLine | undefined {
  const editor = useEditor();
  return useEditorState((state) => {
    const route = activeRoute(state);
    return route && finishedLineOf(editor, state, route);
  });
}

/** The chosen route first, and then every other finished one that there is room for. */
export function useBuiltLines(): readonly BuiltLine[] {
  const editor = useEditor();
  const isDriving = useCameraMode(({ mode }) => mode === 'drive');
  return useEditorState(
    useShallow((state) => {
      const route = activeRoute(state);
      const chosen = route && finishedLineOf(editor, state, route);
      // A drive follows the first line, and must wait for the chosen one.
      if (isDriving && !chosen) return [];
      // While it is worked on, the chosen route keeps its ground, or its rivals would come and go with each edit.
      const reserved = route && lastLineOf(editor, state, route);
      const others = state.scenario.routes
        .filter((other) => other !== route)
        .map((other) => finishedLineOf(editor, state, other));
      const lines = linesApart([reserved, ...others].filter((line) => line !== undefined));
      return chosen ? lines : lines.filter((line) => line !== reserved);
    }),
  );
}

/** The branches and existing roads that there is room for beside `routes`. The chosen network goes first. */
export function useOtherRoads(routes: readonly BuiltLine[]): readonly BuiltLine[] {
  const editor = useEditor();
  const networks = useEditorState(
    useShallow((state) => {
      const chosen = activeNetwork(state);
      return allNetworks(state)
        .toSorted((a, b) => Number(b === chosen) - Number(a === chosen))
        .filter(({ id }) => state.networkRuns[id]?.outcome)
        .map((network) => linesOfNetwork(editor, state, network));
    }),
  );
  const existing = useEditorState((state) => existingLines(editor, state));
  return useMemo(() => {
    const clearOf = (taken: readonly BuiltLine[], lines: readonly BuiltLine[]): BuiltLine[] =>
      lines.filter((line) => taken.every((other) => linesApart([other, line]).length === 2));
    const branches = networks.reduce<BuiltLine[]>(
      (taken, lines) => [...taken, ...clearOf([...routes, ...taken], lines)],
      [],
    );
    return [...branches, ...clearOf(routes, affordable(existing))];
  }, [routes, networks, existing]);
}

function affordable(existing: readonly BuiltLine[]): BuiltLine[] {
  let points = 0;
  return existing.filter((line) => (points += line.points.length) <= MOST_EXISTING_POINTS);
}

/** Every route, branch and existing road as it was last found, whether or not it is drawn. */
export function roadLinesOf(editor: Editor): BuiltLine[] {
  const { state } = editor;
  return [
    ...state.scenario.routes.flatMap((route) => lastLineOf(editor, state, route) ?? []),
    ...allNetworks(state).flatMap((network) => linesOfNetwork(editor, state, network)),
    ...existingLines(editor, state),
  ];
}
