import { Pause, Play, X } from 'lucide-react';
import { useEffect, useLayoutEffect, type ReactNode } from 'react';
import { inspectedRules } from '@/lib/editor/inspected';
import { DriveController, lengthOf } from '@/lib/landscape/camera/drive';
import { ORBIT } from '@/lib/landscape/camera/orbit';
import { Button, IconButton, useUnits } from '../../../_ui';
import { useRigValue, useScenery, useView } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import styles from './navigation.module.css';

/** km/h. A trace has no design speed, and is drawn as a track. */
const TRACK_SPEED = 30;
/** Seconds between moves of the cursor, each of which draws the cross-section again. */
const CURSOR_INTERVAL = 0.1;

export function DriveBar(): ReactNode {
  const controller = useRigValue((rig) => rig.controller);
  return controller instanceof DriveController && <Controls drive={controller} />;
}

function Controls({ drive }: { drive: DriveController }): ReactNode {
  const units = useUnits();
  const { rig } = useView();
  const isMoving = useRigValue(() => drive.isMoving);
  const pace = useRigValue(() => drive.pace);
  const station = useRigValue(() => units.station(drive.station));
  const speed = useEditorState((state) => inspectedRules(state)?.design?.standard.designSpeed ?? TRACK_SPEED);
  const hasLine = useScenery().ground.lines.length > 0;
  useLayoutEffect(() => drive.setSpeed(speed / 3.6), [drive, speed]);
  useCursorAsDriver(drive);
  return (
    <div className={styles.drive} role="group" aria-label="Drive">
      <IconButton
        icon={isMoving ? Pause : Play}
        label={isMoving ? 'Pause (Space)' : 'Drive on (Space)'}
        onClick={() => drive.togglePause()}
      />
      <Button
        look="quiet"
        aria-label={`Pace: ${pace} times the design speed`}
        title="Change the pace"
        onClick={() => drive.changePace()}
      >
        {pace}×
      </Button>
      <span>{hasLine ? `${station} · ${units.amount(speed * pace, 'km/h')}` : 'Waiting for a road'}</span>
      <IconButton icon={X} label="Leave the drive (Escape)" onClick={() => rig.enter(ORBIT)} />
    </div>
  );
}

/** The drive moves the sheets' cursor, and the cursor moves the driver. */
function useCursorAsDriver(drive: DriveController): void {
  const editor = useEditor();
  const view = useView();
  const line = useScenery().ground.lines.at(0);

  useEffect(() => {
    if (!line) return;
    let told = editor.state.cursor;
    let toldAt = -Infinity;
    const stops = [
      view.onFrame(() => {
        if (drive.station === told || (drive.isMoving && view.clock.time - toldAt < CURSOR_INTERVAL)) return;
        [told, toldAt] = [drive.station, view.clock.time];
        editor.charts.moveCursor(lengthOf(line), told);
      }),
      editor.store.subscribe(({ cursor }, before) => {
        if (view.rig.controller !== drive || cursor === undefined) return;
        if (cursor !== before.cursor && cursor !== told) drive.driveTo((told = cursor));
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }, [editor, view, drive, line]);
}
