import type { ReactNode } from 'react';
import { useCameraMode } from '../../../../_viewport/camera/mode';
import { Compass } from '../../../../_viewport/instruments/Compass';
import { Readout } from '../../../../_viewport/instruments/Readout';
import { ScaleBar } from '../../../../_viewport/instruments/ScaleBar';
import { useLook } from '../../../../_viewport/look';
import { Legend } from '../look/Legend';
import { MODES } from './modes';
import styles from './navigation.module.css';
import { ScenarioMap } from './ScenarioMap';
import { useTravelKeys } from './use-travel-keys';

/** The instruments along the bottom of the viewport. */
export function Navigation(): ReactNode {
  const mode = useCameraMode((camera) => camera.mode);
  const showsMap = useLook((look) => look.minimap);
  useTravelKeys();
  return (
    <>
      <div className={styles.figures}>
        <Legend />
        {mode !== 'drive' && <Readout />}
        <div>
          {(mode === 'orbit' || mode === 'plan') && <ScaleBar />}
          <p className={styles.help}>{MODES[mode].help}</p>
        </div>
      </div>
      <div className={styles.corner}>
        <Compass />
        {showsMap && <ScenarioMap />}
      </div>
    </>
  );
}
