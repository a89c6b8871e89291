import { useSyncExternalStore, type ReactNode } from 'react';
import { useUnits } from '../../_ui/use-units';
import { useRig } from '../camera/rig';
import { useView } from '../view';
import styles from './instruments.module.css';

/** Pixels. */
const LONGEST = 90;

/** True across the middle of the picture. */
export function ScaleBar(): ReactNode {
  const units = useUnits();
  const view = useView();
  const rig = useRig();
  const metresAPixel = useSyncExternalStore(
    view.onFrame,
    () => (2 * rig.lens.halfHeight * rig.focusDistance) / view.height,
  );
  const most = LONGEST * metresAPixel;
  if (!(most > 0 && Number.isFinite(most))) return null;
  const { metres, text } = units.scaleBar(most);
  return (
    <p className={styles.scale} role="img" aria-label={`Scale: ${text}`}>
      <i style={{ width: metres / metresAPixel }} />
      {text}
    </p>
  );
}
