import { useEffect, useMemo, type ReactNode } from 'react';
import type { ScreenPointer } from '@/lib/editor/tool-state';
import { effectiveTool, TOOLS } from '@/lib/editor/tools';
import { geometryFrom } from '@/lib/scenario/records/zone';
import { Pin, SKETCH_COLOUR, useCameraMode, Viewport, ZoneLayer, type Pointing } from '../../_viewport';
import { useEditor, useEditorState } from '../context';
import { FEATURES, Slot } from './features';
import { Toolbar } from './Toolbar';

/** The viewport, filled from the editor's state. */
export function Scene(): ReactNode {
  const { landscape, camera, charts, team, tools, routes, builtLines } = useEditor();
  const { allowsEditing, followsRoad } = useCameraMode();
  const tool = useEditorState(effectiveTool);
  const sight = useEditorState((state) => state.sight);
  const pose = useEditorState((state) => state.pose);
  const zones = useEditorState((state) => state.scenario.zones);
  const waterLevel = useEditorState((state) => state.scenario.waterLevel);
  const lines = useEditorState(() => (followsRoad ? builtLines.forDrive() : builtLines.standing()));
  // The list never changes, so the hooks are called in the same order each time.
  const scenery = FEATURES.reduce((all, feature) => ({ ...all, ...feature.useScenery?.() }), {});
  useEffect(() => camera.modeChanged(allowsEditing), [camera, allowsEditing]);
  return (
    <Viewport
      landscape={landscape}
      lines={lines}
      zones={zones}
      waterLevel={waterLevel}
      {...scenery}
      cursor={tool === 'select' ? 'grab' : 'crosshair'}
      camera={{ sight, pose, onMove: (moved) => camera.moved(moved), onSteer: () => team.follow(undefined) }}
      onPoint={(point) => team.pointAt(point)}
      onGroundClick={(point, pointing) => tools.click(point, pointerOf(pointing))}
      onHover={(pointing) => {
        charts.hover(pointerOf(pointing));
        return routes.hasOtherRoadAt(pointerOf(pointing));
      }}
      withoutPicture={<Slot name="WithoutPicture" />}
      layers={
        <>
          <Slot name="Layers" />
          <SketchLine />
        </>
      }
    >
      <Toolbar />
      {allowsEditing && (
        <>
          <SketchPins />
          <Slot name="Pins" />
        </>
      )}
      <Slot name="Instruments" />
    </Viewport>
  );
}

function pointerOf({ view, pixel }: Pointing): ScreenPointer {
  return { pixel, toScreen: (point) => view.toScreen(point) };
}

function SketchLine(): ReactNode {
  const corners = useEditorState((state) => state.sketch);
  const type = useEditorState((state) => TOOLS[state.tool].sketch?.type);
  const shapes = useMemo(
    () => (type && corners.length > 0 ? [geometryFrom(type, [corners.map(({ x, y }) => [x, y])])] : []),
    [type, corners],
  );
  return <ZoneLayer shapes={shapes} colour={SKETCH_COLOUR} bold />;
}

/** The second click of a double click lands on the pin that the first one made. */
function SketchPins(): ReactNode {
  const { tools } = useEditor();
  const label = useEditorState((state) => `Finish the ${TOOLS[state.tool].sketch?.noun}`);
  return useEditorState((state) => state.sketch).map((point, index) => (
    <Pin key={index} point={point} look="corner" label={label} onClick={() => tools.finishSketch()} />
  ));
}
