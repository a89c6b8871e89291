import { useEffect } from 'react';
import { lengthOf } from '@/lib/landscape/camera/driver';
import { useCameraMode } from '../../../../_viewport/camera/mode';
import { useRig } from '../../../../_viewport/camera/rig';
import { useScenery } from '../../../../_viewport/scenery';
import { useView } from '../../../../_viewport/view';
import { useEditor } from '../../../context';
import { moveCursor } from '../../../design/charts/chart-actions';
import { activeRoute, type EditorState } from '@/lib/editor/state';

/** km/h. A trace has no design speed, and is drawn as a track. */
const TRACK_SPEED = 30;
/** Milliseconds between moves of the cursor, each of which draws the cross-section again. */
const CURSOR_INTERVAL = 100;

/** In km/h. */
export function designSpeed(state: EditorState): number {
  return activeRoute(state)?.design?.standard.designSpeed ?? TRACK_SPEED;
}

/** For as long as it is mounted, the drive moves the sheets' cursor, and the cursor moves the driver. */
export function useCursorAsDriver(): void {
  const editor = useEditor();
  const view = useView();
  const rig = useRig();
  const line = useScenery().ground.lines.at(0);

  useEffect(() => {
    if (!line) return;
    let told = editor.state.cursor;
    let toldAt = -Infinity;
    const stops = [
      view.onFrame(() => {
        const isTooSoon = useCameraMode.getState().isUnderWay && performance.now() - toldAt < CURSOR_INTERVAL;
        if (rig.mode !== 'drive' || rig.station === told || isTooSoon) return;
        [told, toldAt] = [rig.station, performance.now()];
        moveCursor(editor, lengthOf(line), told);
      }),
      editor.store.subscribe(({ cursor }, before) => {
        if (rig.mode !== 'drive' || cursor === undefined || cursor === before.cursor || cursor === told)
          return;
        told = cursor;
        rig.driveTo(cursor);
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }, [editor, view, rig, line]);
}
