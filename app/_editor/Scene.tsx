import { useMemo, type ReactNode } from 'react';
import type { ZoneGeometry, ZoneRule } from '@/lib/routing/land';
import { keysOf } from '@/lib/scenario/number-spec';
import { geometryFrom } from '@/lib/scenario/records/zone';
import { OTHER_ROUTE_COLOUR, ZONE_COLOURS } from '../_viewport/colours';
import { RouteLayer, type RouteLook } from '../_viewport/RouteLayer';
import { TerrainLayer } from '../_viewport/TerrainLayer';
import { Viewport } from '../_viewport/Viewport';
import { ZoneLayer } from '../_viewport/ZoneLayer';
import { useEditor, useEditorState } from './context';
import { activeRoute, currentOutcome, selectedZone } from './state';
import { clickGround, effectiveTool } from './tools/tools';
import { WaypointPins } from './tools/WaypointPins';
import { ZonePins } from './tools/ZonePins';

/** The viewport, filled from the editor's state. `children` float over it. */
export function Scene({ children }: { children: ReactNode }): ReactNode {
  const editor = useEditor();
  const tool = useEditorState(effectiveTool);
  const routes = useEditorState((state) => state.scenario.routes);
  return (
    <Viewport
      landscape={editor.landscape}
      cursor={tool === 'select' ? 'grab' : 'crosshair'}
      onGroundClick={(point) => clickGround(editor, point)}
      layers={
        <>
          <Ground />
          {keysOf(ZONE_COLOURS).map((rule) => (
            <ZonesOfRule key={rule} rule={rule} />
          ))}
          <ZoneInHand />
          {routes.map(({ id }) => (
            <RouteLines key={id} routeId={id} />
          ))}
        </>
      }
    >
      <ZonePins />
      <WaypointPins />
      {children}
    </Viewport>
  );
}

function Ground(): ReactNode {
  const relief = useEditorState((state) => state.relief);
  const zones = useEditorState((state) => state.scenario.zones);
  const run = useEditorState((state) => state.runs[activeRoute(state)?.id ?? '']);
  const result = currentOutcome(run)?.result;
  if (run?.phase === 'searching')
    return <TerrainLayer relief={relief} zones={zones} mask={run.progress.searched} maskShows="searched" />;
  return (
    <TerrainLayer
      relief={relief}
      zones={zones}
      mask={result?.status === 'no-route' ? result.reached : undefined}
      maskShows="reached"
    />
  );
}

function RouteLines({ routeId }: { routeId: string }): ReactNode {
  const outcome = useEditorState((state) => state.runs[routeId]?.outcome);
  const preview = useEditorState((state) => (state.preview?.routeId === routeId ? state.preview : null));
  const look = useEditorState((state): RouteLook => {
    if (!currentOutcome(state.runs[routeId])) return 'stale';
    if (activeRoute(state)?.id !== routeId) return 'other';
    return state.draggedWaypoint ? 'stale' : 'current';
  });
  return (
    <>
      {outcome?.result.status === 'ok' && <RouteLayer points={outcome.result.points} look={look} />}
      {preview && <RouteLayer points={preview.points} look="preview" />}
    </>
  );
}

function ZonesOfRule({ rule }: { rule: ZoneRule }): ReactNode {
  const zones = useEditorState((state) => state.scenario.zones);
  const shapes = useMemo(
    () => zones.filter((zone) => zone.rule === rule).map(({ geometry }) => geometry),
    [zones, rule],
  );
  return <ZoneLayer shapes={shapes} colour={ZONE_COLOURS[rule]} />;
}

/** The zone that is being drawn, dragged or looked at. */
function ZoneInHand(): ReactNode {
  const zone = useEditorState(selectedZone);
  const dragged = useEditorState((state) => state.draggedZone);
  const sketch = useEditorState((state) => state.sketch);
  const isArea = useEditorState((state) => state.tool === 'Polygon');
  const shapes = useMemo((): ZoneGeometry[] => {
    if (sketch.length > 0) return [geometryFrom(isArea ? 'Polygon' : 'LineString', [sketch])];
    return zone ? [dragged?.geometry ?? zone.geometry] : [];
  }, [zone, dragged, sketch, isArea]);
  return <ZoneLayer shapes={shapes} colour={zone ? ZONE_COLOURS[zone.rule] : OTHER_ROUTE_COLOUR} bold />;
}
