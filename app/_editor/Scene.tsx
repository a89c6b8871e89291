import { useMemo, type ReactNode } from 'react';
import { toDecimetre } from '@/lib/geometry/point';
import type { ZoneGeometry, ZoneRule } from '@/lib/land';
import { keysOf } from '@/lib/scenario/number-spec';
import { geometryFrom } from '@/lib/scenario/records/zone';
import { useCameraMode } from '../_viewport/camera/mode';
import { DASHED_ZONE_RULE, SKETCH_COLOUR, ZONE_COLOURS } from '../_viewport/colours';
import { LandscapeLayers } from '../_viewport/LandscapeLayers';
import { TurbineLayer } from '../_viewport/turbines/TurbineLayer';
import { Viewport } from '../_viewport/Viewport';
import { ZoneLayer } from '../_viewport/ZoneLayer';
import { useBuiltLines, useOtherRoads } from './built-lines';
import { useBuiltUp } from './built-up';
import { CommentPins } from './comments/CommentPins';
import { useEditor, useEditorState } from './context';
import { CursorMarker } from './design/CursorMarker';
import { PlanPins } from './design/PlanPins';
import { clickLines, hoverLines } from './design/pointing';
import { RouteLines } from './design/RouteLines';
import { Navigation } from './features/view/navigation/Navigation';
import { NetworkLines } from './networks/NetworkLines';
import { usePopulationOverlay } from './people/people';
import { ReferenceLines } from './references/ReferenceLines';
import { useDrapedPhoto } from './features/files/photo/use-draped-photo';
import { SitePins } from './sites/SitePins';
import { useTurbines } from './sites/turbines';
import { activeRoute, currentOutcome, selectedZone } from '@/lib/editor/state';
import { FollowFrame } from './together/FollowFrame';
import { PeerLines } from './together/PeerLines';
import { PeerMarks } from './together/PeerMarks';
import { Toolbar } from './tools/Toolbar';
import { clickGround, effectiveTool } from './tools/tools';
import { WaypointPins } from './tools/WaypointPins';
import { ZonePins } from './tools/ZonePins';
import { VersionLines } from './versions/VersionLines';

/** The viewport, filled from the editor's state. */
export function Scene(): ReactNode {
  const editor = useEditor();
  const tool = useEditorState(effectiveTool);
  const sight = useEditorState((state) => state.sight);
  const pose = useEditorState((state) => state.pose);
  const zones = useEditorState((state) => state.scenario.zones);
  const waterLevel = useEditorState((state) => state.scenario.waterLevel);
  const photo = useDrapedPhoto();
  const builtUp = useBuiltUp();
  const routeLines = useBuiltLines();
  const otherRoads = useOtherRoads(routeLines);
  const { turbines, pads } = useTurbines();
  // A drive follows the first line, which must be a route's.
  const isDriving = useCameraMode(({ mode }) => mode === 'drive');
  const isWaiting = isDriving && routeLines.length === 0;
  const lines = useMemo(
    () => (isWaiting ? routeLines : [...routeLines, ...otherRoads, ...pads]),
    [isWaiting, routeLines, otherRoads, pads],
  );
  return (
    <Viewport
      landscape={editor.landscape}
      lines={lines}
      zones={zones}
      waterLevel={waterLevel}
      photo={photo}
      builtUp={builtUp}
      cursor={tool === 'select' ? 'grab' : 'crosshair'}
      camera={{
        sight,
        pose,
        onMove: (moved) => editor.cameraMoved(moved),
        onSteer: () => editor.set({ following: undefined }),
      }}
      onPoint={(point) => editor.session.presence.update({ cursor: point ? toDecimetre(point) : undefined })}
      onGroundClick={(point, pointing) => clickLines(editor, pointing) || clickGround(editor, point)}
      onHover={(pointing) => hoverLines(editor, pointing)}
      withoutPicture={<CommentPins />}
      layers={
        <>
          <Ground />
          {turbines.length > 0 && <TurbineLayer turbines={turbines} />}
          {keysOf(ZONE_COLOURS).map((rule) => (
            <ZonesOfRule key={rule} rule={rule} />
          ))}
          <ZoneInHand />
          <ReferenceLines />
          <NetworkLines built={otherRoads} />
          <RouteLines />
          <VersionLines />
          <PeerLines />
        </>
      }
    >
      <Toolbar />
      {!isDriving && (
        <>
          <CursorMarker />
          <ZonePins />
          <PlanPins />
          <SitePins />
          <WaypointPins />
          <CommentPins />
          <PeerMarks />
          <FollowFrame />
        </>
      )}
      <Navigation />
    </Viewport>
  );
}

function Ground(): ReactNode {
  const run = useEditorState((state) => state.runs[activeRoute(state)?.id ?? '']);
  const result = currentOutcome(run)?.result;
  const population = usePopulationOverlay();
  if (run?.phase === 'searching')
    return <LandscapeLayers mask={run.progress.searched} maskShows="searched" population={population} />;
  return (
    <LandscapeLayers
      mask={result?.status === 'no-route' ? result.reached : undefined}
      maskShows="reached"
      population={population}
    />
  );
}

function ZonesOfRule({ rule }: { rule: ZoneRule }): ReactNode {
  const zones = useEditorState((state) => state.scenario.zones);
  const shapes = useMemo(
    () => zones.filter((zone) => zone.rule === rule).map(({ geometry }) => geometry),
    [zones, rule],
  );
  return <ZoneLayer shapes={shapes} colour={ZONE_COLOURS[rule]} dashed={rule === DASHED_ZONE_RULE} />;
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
  return (
    <ZoneLayer
      shapes={shapes}
      colour={zone ? ZONE_COLOURS[zone.rule] : SKETCH_COLOUR}
      bold
      dashed={zone?.rule === DASHED_ZONE_RULE}
    />
  );
}
