import { CarFront, Map as MapIcon, Orbit, PictureInPicture2, Plane } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { keysOf } from '@/lib/scenario/number-spec';
import { IconButton } from '../../_ui/Button';
import { useCameraMode, type CameraMode } from '../../_viewport/camera/mode';
import { useRig } from '../../_viewport/camera/rig';
import { Compass } from '../../_viewport/instruments/Compass';
import { Readout } from '../../_viewport/instruments/Readout';
import { ScaleBar } from '../../_viewport/instruments/ScaleBar';
import { useChosenLine } from '../built-lines';
import { useEditor } from '../context';
import { chooseTool } from '../tools/tools';
import { DriveBar } from './DriveBar';
import styles from './navigation.module.css';
import { ScenarioMap } from './ScenarioMap';
import { useTravelKeys } from './use-travel-keys';

const MODES = {
  orbit: { icon: Orbit, label: 'Orbit', help: 'Drag to pan · right-drag to turn · scroll to zoom' },
  plan: { icon: MapIcon, label: 'Plan view', help: 'Drag to pan · scroll to zoom' },
  fly: { icon: Plane, label: 'Fly', help: 'WASD to fly · Q down, E up · Shift faster · drag to look' },
  drive: {
    icon: CarFront,
    label: 'Drive the road',
    help: 'Drag to look · point at the long section to jump',
  },
};

/** The camera's modes and instruments, along the bottom of the viewport. */
export function Navigation(): ReactNode {
  const editor = useEditor();
  const rig = useRig();
  const mode = useCameraMode((camera) => camera.mode);
  const hasLine = useChosenLine() !== undefined;
  const [showsMap, setShowsMap] = useState(true);
  useTravelKeys();

  function enter(next: CameraMode): void {
    if (next !== 'drive') return rig.enter(next);
    if (mode === 'drive') return;
    chooseTool(editor, 'select');
    rig.startDrive(editor.state.cursor ?? 0);
  }

  return (
    <>
      {mode === 'drive' && <DriveBar />}
      <div className={styles.figures}>
        {mode !== 'drive' && <Readout />}
        <div>
          {(mode === 'orbit' || mode === 'plan') && <ScaleBar />}
          <p className={styles.help}>{MODES[mode].help}</p>
        </div>
      </div>
      <div className={styles.corner}>
        {showsMap && <ScenarioMap />}
        <div className={styles.modes} role="group" aria-label="Camera">
          {keysOf(MODES).map((each) => (
            <IconButton
              key={each}
              icon={MODES[each].icon}
              label={MODES[each].label}
              aria-pressed={each === mode}
              disabled={each === 'drive' && !hasLine}
              onClick={() => enter(each)}
            />
          ))}
          <hr />
          <Compass />
          <IconButton
            icon={PictureInPicture2}
            label={showsMap ? 'Hide the minimap' : 'Show the minimap'}
            onClick={() => setShowsMap(!showsMap)}
          />
        </div>
      </div>
    </>
  );
}
