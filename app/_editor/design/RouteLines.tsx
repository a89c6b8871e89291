import type { ReactNode } from 'react';
import { BreachLayer } from '../../_viewport/BreachLayer';
import { RouteLayer, type RouteLook } from '../../_viewport/RouteLayer';
import { TangentLayer } from '../../_viewport/TangentLayer';
import { useBuiltLines } from '../built-lines';
import { useEditorState } from '../context';
import { activeRoute, currentOutcome } from '../state';
import {
  activeRun,
  alternativesOf,
  drawnAlignment,
  freshRoad,
  isStale,
  pointsOf,
  roadOf,
  shownPoints,
} from './shown-line';

/** Every route in the viewport. */
export function RouteLines(): ReactNode {
  const routes = useEditorState((state) => state.scenario.routes);
  const active = useEditorState(activeRoute);
  const preview = useEditorState((state) => state.preview);
  return (
    <>
      {routes.map((route) => route !== active && <OtherLine key={route.id} routeId={route.id} />)}
      <Alternatives />
      <ShownLine />
      {preview && <RouteLayer points={preview.points} look="preview" />}
    </>
  );
}

function OtherLine({ routeId }: { routeId: string }): ReactNode {
  const points = useEditorState((state) => pointsOf(state.runs[routeId]?.outcome?.result));
  const isCurrent = useEditorState((state) => currentOutcome(state.runs[routeId]) !== undefined);
  return points && <RouteLayer points={points} look={isCurrent ? 'other' : 'stale'} />;
}

/** The chosen route's roads that are not on show, its best one among them. */
function Alternatives(): ReactNode {
  const best = useEditorState((state) => roadOf(activeRun(state)?.outcome?.result));
  const alternatives = useEditorState((state) => alternativesOf(activeRun(state)));
  const shown = useEditorState(freshRoad);
  if (!best || alternatives.length === 0) return null;
  return [best, ...alternatives].map(
    (road, rank) => road !== shown && <RouteLayer key={rank} points={road.stations} look="alternative" />,
  );
}

function ShownLine(): ReactNode {
  const points = useEditorState(shownPoints);
  const [built] = useBuiltLines();
  const road = useEditorState(freshRoad);
  const plan = useEditorState((state) => drawnAlignment(state)?.plan);
  const look = useEditorState((state): RouteLook => {
    if (state.draggedWaypoint || isStale(state)) return 'stale';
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
