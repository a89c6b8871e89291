import { useMemo, type ReactNode } from 'react';
import { offeredRoad } from '@/lib/editor/mending';
import {
  activeRoute,
  activeRun,
  drawnAlignment,
  freshRoad,
  isStale,
  otherRoads,
  previewedRoad,
  roadOf,
  shownRoad,
  showsToday,
} from '@/lib/editor/shown-line';
import { currentOutcome } from '@/lib/editor/state';
import { dragOf } from '@/lib/editor/tool-state';
import { smoothTrace } from '@/lib/road';
import type { Route } from '@/lib/scenario/scenario';
import { BreachLayer, RouteLayer, TangentLayer, useScenery, type RouteLook } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { LegLines } from './LegLines';

/** Metres between points. A preview is smoothed anew for each move of the pointer. */
const PREVIEW_SPACING = 20;

/** Every route in the viewport. */
export function RouteLines(): ReactNode {
  const routes = useEditorState((state) => state.scenario.routes);
  const active = useEditorState(activeRoute);
  return (
    <>
      {routes.map((route) => route !== active && <OtherLine key={route.id} route={route} />)}
      <Alternatives />
      <Offer />
      <LegLines />
      <ShownLine />
      <Preview />
    </>
  );
}

function OtherLine({ route }: { route: Route }): ReactNode {
  const editor = useEditor();
  const line = useEditorState(() => editor.builtLines.ofRoute(route));
  const isCurrent = useEditorState((state) => currentOutcome(state.runs[route.id]) !== undefined);
  const built = useScenery().ground.lines.find((each) => each === line);
  return line && <RouteLayer points={line.points} look={isCurrent ? 'other' : 'stale'} built={built} />;
}

function Preview(): ReactNode {
  const editor = useEditor();
  const nodes = useEditorState(({ preview }) => (preview?.road ? undefined : preview?.points));
  const points = useMemo(() => nodes && smoothTrace(nodes, editor.land, PREVIEW_SPACING), [nodes, editor]);
  return points && <RouteLayer points={points} look="preview" />;
}

/** The chosen route's roads that are not on show, its best one among them. */
function Alternatives(): ReactNode {
  const best = useEditorState((state) => roadOf(activeRun(state)?.outcome?.result));
  const alternatives = useEditorState(otherRoads);
  const shown = useEditorState(freshRoad);
  if (alternatives.length === 0) return null;
  return [best, ...alternatives.map(({ road }) => road)].map(
    (road, rank) =>
      road && road !== shown && <RouteLayer key={rank} points={road.stations} look="alternative" />,
  );
}

function Offer(): ReactNode {
  const road = useEditorState((state) =>
    state.preview ? undefined : offeredRoad(state, activeRoute(state)),
  );
  return road && <RouteLayer points={road.stations} look="alternative" />;
}

function ShownLine(): ReactNode {
  const editor = useEditor();
  const points = useEditorState((state) => {
    const route = activeRoute(state);
    return shownRoad(state)?.stations ?? (route && editor.builtLines.ofRoute(route)?.points);
  });
  const built = useEditorState(() => editor.builtLines.chosen());
  const road = useEditorState((state) => (showsToday(state) ? undefined : freshRoad(state)));
  const plan = useEditorState((state) => drawnAlignment(state)?.plan);
  const look = useEditorState((state): RouteLook => {
    if (previewedRoad(state)) return 'preview';
    if (dragOf(state, 'waypoint') || isStale(state)) return 'stale';
    return activeRun(state)?.phase === 'searching' && !plan ? 'preview' : 'current';
  });
  return (
    <>
      {plan && <TangentLayer plan={plan} />}
      {road && <BreachLayer road={road} />}
      {points && <RouteLayer points={points} look={look} built={built} />}
    </>
  );
}
