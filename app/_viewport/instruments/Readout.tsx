import { useEffect, useMemo, useState, useSyncExternalStore, type ReactNode } from 'react';
import type { Point, Point3 } from '@/lib/geometry/point';
import { transformation, WGS84 } from '@/lib/terrain/crs';
import { heightAt } from '@/lib/terrain/height-field';
import type { Pointer } from '../../_ui/pointer';
import type { Units } from '../../_ui/units';
import { useUnits } from '../../_ui/use-units';
import { useView } from '../view';
import styles from './instruments.module.css';

/** The coordinates and the terrain's own height under the pointer, or where a finger last was. */
export function Readout(): ReactNode {
  const units = useUnits();
  const view = useView();
  const { field, frame } = view.landscape;
  const pointer = usePointer();
  const toDegrees = useMemo(() => frame.crs && transformation(frame.crs, WGS84), [frame]);
  const text = useSyncExternalStore(view.onFrame, () => {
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
      setPointer(view.isPicture(target) ? { clientX, clientY } : undefined);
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
