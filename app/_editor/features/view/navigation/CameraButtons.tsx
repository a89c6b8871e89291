import { Route, Scan } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CameraMode } from '@/lib/landscape/camera/mode';
import { IconButton } from '../../../../_ui/Button';
import { useTouch } from '../../../../_ui/use-media';
import { useCameraMode, useView } from '../../../../_viewport';
import { useChosenLine } from '../../../built-lines';
import { useEditor, useEditorState } from '../../../context';
import { showRoute } from '../../../design/pointing';
import { shownPoints } from '../../../design/shown-line';
import { chooseTool } from '../../../tools/tools';
import { CAMERA_MODES } from './modes';

/** The camera's part of the toolbar. */
export function CameraButtons(): ReactNode {
  const editor = useEditor();
  const { rig } = useView();
  const current = useCameraMode();
  const hasLine = useEditorState((state) => shownPoints(state) !== undefined);
  const isBuilt = useChosenLine() !== undefined;
  const isTouch = useTouch();
  const modes = CAMERA_MODES.filter(({ mode }) => !(isTouch && mode.needsKeyboard));

  function enter(mode: CameraMode): void {
    if (!mode.allowsEditing) chooseTool(editor, 'select');
    rig.enter(mode, editor.state.cursor);
  }

  return (
    <>
      <div>
        <IconButton icon={Scan} label="Show the whole terrain" onClick={() => rig.showTerrain()} />
        <IconButton
          icon={Route}
          label="Show the whole route"
          disabled={!hasLine}
          onClick={() => showRoute(editor)}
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
