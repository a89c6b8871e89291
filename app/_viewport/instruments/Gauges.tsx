import { lazy, useEffect, useMemo, useState, type ReactNode } from 'react';
import { MathUtils } from 'three';
import type { Point, Point3 } from '@/lib/geometry/point';
import { transformation, WGS84 } from '@/lib/terrain/crs';
import { heightAt } from '@/lib/terrain/height-field';
import { useUnits, type Pointer, type Units } from '../../_ui';
import { useFrameValue, useView } from '../core/view';
import styles from './instruments.module.css';

/** Pixels. */
const LONGEST_SCALE = 90;

export const FrameRate = lazy(() => import('./FrameRate'));

/** Its needle points north, and a click turns the camera that way. */
export function Compass(): ReactNode {
  const { rig } = useView();
  const heading = useFrameValue(() =>
    MathUtils.euclideanModulo(Math.round(MathUtils.radToDeg(rig.pose.heading)), 360),
  );
  return (
    <button
      type="button"
      className={styles.compass}
      aria-label="Face north"
      title={`Heading ${heading}°. Click to face north`}
      onClick={() => rig.controller.faceNorth?.()}
    >
      <svg viewBox="-12 -12 24 24" width={24} height={24} style={{ rotate: `${-heading}deg` }} aria-hidden>
        <circle r={11} fill="none" stroke="var(--field-line)" />
        <path d="M0 -9.5 3.5 0H-3.5Z" fill="var(--danger)" />
        <path d="M0 9.5 3.5 0H-3.5Z" fill="var(--field-line)" />
      </svg>
    </button>
  );
}

/** True across the middle of the picture. */
export function ScaleBar(): ReactNode {
  const units = useUnits();
  const metresAPixel = useFrameValue(({ rig }) => rig.projection.metresPerPixel(rig.focus));
  const most = LONGEST_SCALE * metresAPixel;
  if (!(most > 0 && Number.isFinite(most))) return null;
  const { metres, text } = units.scaleBar(most);
  return (
    <p className={styles.scale} role="img" aria-label={`Scale: ${text}`}>
      <i style={{ width: metres / metresAPixel }} />
      {text}
    </p>
  );
}

/** The coordinates and the terrain's own height under the pointer, or where a finger last was. */
export function Readout(): ReactNode {
  const units = useUnits();
  const view = useView();
  const { field, frame } = view.landscape;
  const pointer = usePointer();
  const toDegrees = useMemo(() => frame.crs && transformation(frame.crs, WGS84), [frame]);
  const text = useFrameValue(() => {
    const place = pointer && view.pick(pointer);
    const z = place ? heightAt(field, place.x, place.y) : NaN;
    return place && !Number.isNaN(z) ? describe({ ...place, z }, units, toDegrees?.(place)) : '';
  });
  return (
    text && (
      <p className={styles.readout} role="note" aria-label="Under the pointer">
        {text}
      </p>
    )
  );
}

function usePointer(): Pointer | undefined {
  const view = useView();
  const [pointer, setPointer] = useState<Pointer>();
  useEffect(() => {
    const listening = new AbortController();
    const follow = ({ target, clientX, clientY }: PointerEvent): void =>
      setPointer(
        target instanceof Node && target.contains(view.frame?.canvas ?? null)
          ? { clientX, clientY }
          : undefined,
      );
    for (const type of ['pointerdown', 'pointermove'] as const)
      window.addEventListener(type, follow, { signal: listening.signal });
    return () => listening.abort();
  }, [view]);
  return pointer;
}

function describe({ x, y, z }: Point3, units: Units, degrees?: Point): string {
  const angle = (value: number, [plus, minus]: string): string =>
    `${Math.abs(value).toFixed(5)}° ${value < 0 ? minus : plus}`;
  const parts = [
    `x ${units.amount(x, 'map m')}`,
    `y ${units.amount(y, 'map m')}`,
    `height ${units.amount(z, 'm', 1)}`,
  ];
  if (degrees) parts.push(`${angle(degrees.y, 'NS')}, ${angle(degrees.x, 'EW')}`);
  return parts.join(' · ');
}
