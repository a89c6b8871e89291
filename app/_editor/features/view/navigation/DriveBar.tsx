import { Pause, Play, X } from 'lucide-react';
import { useLayoutEffect, useSyncExternalStore, type ReactNode } from 'react';
import { Button, IconButton } from '../../../../_ui/Button';
import { useUnits } from '../../../../_ui/use-units';
import { useCameraMode } from '../../../../_viewport/camera/mode';
import { useRig } from '../../../../_viewport/camera/rig';
import { useScenery } from '../../../../_viewport/scenery';
import { useView } from '../../../../_viewport/view';
import { useEditorState } from '../../../context';
import { designSpeed, useCursorAsDriver } from './drive';
import styles from './navigation.module.css';

const FASTEST_PACE = 8;

export function DriveBar(): ReactNode {
  const units = useUnits();
  const rig = useRig();
  const { isUnderWay, pace } = useCameraMode();
  const speed = useEditorState(designSpeed);
  const hasLine = useScenery().ground.lines.length > 0;
  const station = useSyncExternalStore(useView().onFrame, () => units.station(rig.station));
  useLayoutEffect(() => rig.setSpeed(speed / 3.6), [rig, speed]);
  useCursorAsDriver();
  return (
    <div className={styles.drive} role="group" aria-label="Drive">
      <IconButton
        icon={isUnderWay ? Pause : Play}
        label={isUnderWay ? 'Pause (Space)' : 'Drive on (Space)'}
        onClick={() => (isUnderWay ? rig.pause() : rig.resume())}
      />
      <Button
        look="quiet"
        aria-label={`Pace: ${pace} times the design speed`}
        title="Change the pace"
        onClick={() => rig.setPace(pace < FASTEST_PACE ? 2 * pace : 1)}
      >
        {pace}×
      </Button>
      <span>{hasLine ? `${station} · ${units.amount(speed * pace, 'km/h')}` : 'Waiting for a road'}</span>
      <IconButton icon={X} label="Leave the drive (Escape)" onClick={() => rig.enter('orbit')} />
    </div>
  );
}
