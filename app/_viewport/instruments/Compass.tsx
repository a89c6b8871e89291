import { useSyncExternalStore, type ReactNode } from 'react';
import { MathUtils } from 'three';
import { useRig } from '../camera/rig';
import { useView } from '../view';
import styles from './instruments.module.css';

/** Its needle points north, and a click turns the camera that way. */
export function Compass(): ReactNode {
  const rig = useRig();
  const heading = useSyncExternalStore(useView().onFrame, () =>
    MathUtils.euclideanModulo(Math.round(MathUtils.radToDeg(rig.stance.heading)), 360),
  );
  return (
    <button
      type="button"
      className={styles.compass}
      aria-label="Face north"
      title={`Heading ${heading}°. Click to face north`}
      onClick={() => rig.faceNorth()}
    >
      <svg viewBox="-12 -12 24 24" width={24} height={24} style={{ rotate: `${-heading}deg` }} aria-hidden>
        <circle r={11} fill="none" stroke="var(--field-line)" />
        <path d="M0 -9.5 3.5 0H-3.5Z" fill="var(--danger)" />
        <path d="M0 9.5 3.5 0H-3.5Z" fill="var(--field-line)" />
      </svg>
    </button>
  );
}
