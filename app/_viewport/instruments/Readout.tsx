import { useEffect, useMemo, useState, useSyncExternalStore, type ReactNode } from 'react';
import type { Point, Point3 } from '@/lib/geometry/point';
import { transformation, WGS84 } from '@/lib/terrain/crs';
import { heightAt } from '@/lib/terrain/height-field';
import { formatNumber } from '../../_ui/format';
import type { Pointer } from '../../_ui/pointer';
import { useView } from '../view';
import styles from './instruments.module.css';

/** The coordinates and the terrain's own height under the pointer, or where a finger last was. */
export function Readout(): ReactNode {
  const view = useView();
  const { field, frame } = view.landscape;
  const pointer = usePointer();
  const toDegrees = useMemo(() => frame.crs && transformation(frame.crs, WGS84), [frame]);
  const text = useSyncExternalStore(view.onFrame, () => {
    const place = pointer && view.pick(pointer);
    const z = place ? heightAt(field, place.x, place.y) : NaN;
    return place && !Number.isNaN(z) ? describe({ ...place, z }, toDegrees?.(place)) : '';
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

function describe({ x, y, z }: Point3, degrees?: Point): string {
  const angle = (value: number, [plus, minus]: string): string =>
    `${Math.abs(value).toFixed(5)}° ${value < 0 ? minus : plus}`;
  const parts = [`x ${formatNumber(x)}`, `y ${formatNumber(y)}`, `height ${formatNumber(z, 1)} m`];
  if (degrees) parts.push(`${angle(degrees.y, 'NS')}, ${angle(degrees.x, 'EW')}`);
  return parts.join(' · ');
}
