import { useSyncExternalStore, type ReactNode } from 'react';
import { useRig } from '../camera/rig';
import { useView } from '../view';
import styles from './instruments.module.css';

/** Pixels. */
const LONGEST = 90;

/** True across the middle of the picture. */
export function ScaleBar(): ReactNode {
  const view = useView();
  const rig = useRig();
  const metresAPixel = useSyncExternalStore(
    view.onFrame,
    () => (2 * rig.lens.halfHeight * rig.focusDistance) / view.height,
  );
  const most = LONGEST * metresAPixel;
  if (!(most > 0 && Number.isFinite(most))) return null;
  const decade = 10 ** Math.floor(Math.log10(most));
  const metres = Number((decade * ([5, 2].find((step) => step * decade <= most) ?? 1)).toPrecision(1));
  const length = metres < 1000 ? `${metres} m` : `${metres / 1000} km`;
  return (
    <p className={styles.scale} role="img" aria-label={`Scale: ${length}`}>
      <i style={{ width: metres / metresAPixel }} />
      {length}
    </p>
  );
}
