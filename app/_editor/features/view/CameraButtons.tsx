import { Route, Scan } from 'lucide-react';
import type { ReactNode } from 'react';
import { inspectedNetwork, inspectedPoints } from '@/lib/editor/inspected';
import type { CameraMode } from '@/lib/landscape/camera/mode';
import { IconButton, useTouch } from '../../../_ui';
import { useCameraMode, useView } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { useInspectedLine } from '../../parts/hooks';
import { CAMERA_MODES } from './camera-modes';

/** The camera's part of the toolbar. */
export function CameraButtons(): ReactNode {
  const editor = useEditor();
  const { rig } = useView();
  const current = useCameraMode();
  const hasLine = useEditorState((state) => inspectedPoints(state) !== undefined);
  const noun = useEditorState((state) => (inspectedNetwork(state) ? 'network' : 'route'));
  const isBuilt = useInspectedLine() !== undefined;
  const isTouch = useTouch();
  const modes = CAMERA_MODES.filter(({ mode }) => !(isTouch && mode.needsKeyboard));

  function enter(mode: CameraMode): void {
    if (!mode.allowsEditing) editor.tools.choose('select');
    rig.enter(mode, editor.state.cursor);
  }

  return (
    <>
      <div>
        <IconButton icon={Scan} label="Show the whole terrain" onClick={() => rig.showTerrain()} />
        <IconButton
          icon={Route}
          label={`Show the whole ${noun}`}
          disabled={!hasLine}
          onClick={() => editor.camera.showWhole()}
        />
      </div>
      <div role="group" aria-label="Camera">
        {modes.map(({ mode, icon }) => (
          <IconButton
            key={mode.label}
            icon={icon}
            label={mode.label}
            aria-pressed={mode === current}
            disabled={mode.followsRoad && !isBuilt}
            onClick={() => enter(mode)}
          />
        ))}
      </div>
    </>
  );
}

/** The controls of the mode in use, where it has any. */
export function CameraBar(): ReactNode {
  const current = useCameraMode();
  const Bar = CAMERA_MODES.find(({ mode }) => mode === current)?.Bar;
  return Bar && <Bar />;
}
