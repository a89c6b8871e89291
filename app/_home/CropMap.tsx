import { useEffect, useRef, useState, type PointerEvent, type ReactNode } from 'react';
import { clamp } from '@/lib/geometry/clamp';
import type { Point } from '@/lib/geometry/point';
import type { ReliefMap } from '@/lib/landscape/relief-map';
import type { Margins } from '@/lib/terrain/mend';
import styles from './import.module.css';

interface CropMapProps {
  relief: ReliefMap;
  crop: Margins;
  onCrop(crop: Margins): void;
}

/** In percent of a side. A shorter drag is a click. */
const LEAST_DRAG = 1.5;
const HEIGHT_PIXELS = 260;

/** The whole terrain from above, dimmed outside the crop. Dragging draws another. */
export function CropMap({ relief, crop, onCrop }: CropMapProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [drag, setDrag] = useState<{ from: Point; to: Point } | null>(null);
  useEffect(
    () => canvas.current?.getContext('2d')?.putImageData(new ImageData(relief.pixels, relief.width), 0, 0),
    [relief],
  );
  const { north, east, south, west } = (drag && marginsAround(drag.from, drag.to)) ?? crop;

  return (
    <div
      className={styles.map}
      style={{ maxWidth: (HEIGHT_PIXELS * relief.width) / relief.height }}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        setDrag({ from: percentAt(event), to: percentAt(event) });
      }}
      onPointerMove={(event) => drag && setDrag({ ...drag, to: percentAt(event) })}
      onPointerUp={(event) => {
        const drawn = drag && marginsAround(drag.from, percentAt(event));
        if (drawn) onCrop(drawn);
      }}
      onLostPointerCapture={() => setDrag(null)}
    >
      <canvas
        ref={canvas}
        width={relief.width}
        height={relief.height}
        role="img"
        aria-label="The terrain from above"
      />
      {north + east + south + west > 0 && <div style={{ inset: `${north}% ${east}% ${south}% ${west}%` }} />}
    </div>
  );
}

/** From the north-west corner. */
function percentAt({ currentTarget, clientX, clientY }: PointerEvent): Point {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return {
    x: clamp((100 * (clientX - left)) / width, 0, 100),
    y: clamp((100 * (clientY - top)) / height, 0, 100),
  };
}

function marginsAround(a: Point, b: Point): Margins | null {
  if (Math.min(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) < LEAST_DRAG) return null;
  const tenths = (percent: number): number => Math.round(10 * percent) / 10;
  return {
    west: tenths(Math.min(a.x, b.x)),
    east: tenths(100 - Math.max(a.x, b.x)),
    north: tenths(Math.min(a.y, b.y)),
    south: tenths(100 - Math.max(a.y, b.y)),
  };
}
