import { Route, Scan } from 'lucide-react';
import type { ReactNode } from 'react';
import { keysOf } from '@/lib/scenario/number-spec';
import { IconButton } from '../../../../_ui/Button';
import { useTouch } from '../../../../_ui/use-media';
import { useCameraMode, type CameraMode } from '../../../../_viewport/camera/mode';
import { useRig } from '../../../../_viewport/camera/rig';
import { useChosenLine } from '../../../built-lines';
import { useEditor, useEditorState } from '../../../context';
import { showRoute } from '../../../design/pointing';
import { shownPoints } from '../../../design/shown-line';
import { chooseTool } from '../../../tools/tools';
import { MODES } from './modes';

/** The camera's part of the toolbar. */
export function CameraButtons(): ReactNode {
  const editor = useEditor();
  const rig = useRig();
  const mode = useCameraMode((camera) => camera.mode);
  const hasLine = useEditorState((state) => shownPoints(state) !== undefined);
  const isBuilt = useChosenLine() !== undefined;
  // A flight is steered with keys.
  const isTouch = useTouch();
  const modes = keysOf(MODES).filter((each) => each !== 'fly' || !isTouch);

  function enter(next: CameraMode): void {
    if (next !== 'drive') return rig.enter(next);
    if (mode === 'drive') return;
    chooseTool(editor, 'select');
    rig.startDrive(editor.state.cursor ?? 0);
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
        {modes.map((each) => (
          <IconButton
            key={each}
            icon={MODES[each].icon}
            label={MODES[each].label}
            aria-pressed={each === mode}
            disabled={each === 'drive' && !isBuilt}
            onClick={() => enter(each)}
          />
        ))}
      </div>
    </>
  );
}
