import { Line } from '@react-three/drei';
import { useMemo, type ReactNode } from 'react';
import type { Point3 } from '@/lib/geometry/point';
import { useView } from './view';

interface StrokesProps {
  /** All are drawn in one call. */
  lines: readonly (readonly Point3[])[];
  colour: string;
  /** Pixels. */
  width: number;
  /** Higher is drawn over lower. */
  order: number;
  opacity?: number;
  /** The length of a dash, m. */
  dash?: number;
  throughGround?: boolean;
}

export function Strokes({
  lines,
  colour,
  width,
  order,
  opacity = 1,
  dash,
  throughGround,
}: StrokesProps): ReactNode {
  const view = useView();
  const ends = useMemo(
    () =>
      lines.flatMap((line) =>
        line.slice(1).flatMap((to, index) => [view.toScene(line[index]), view.toScene(to)]),
      ),
    [lines, view],
  );
  if (ends.length === 0) return null;
  return (
    <Line
      segments
      points={ends}
      color={colour}
      lineWidth={width}
      renderOrder={order}
      transparent
      opacity={opacity}
      depthTest={!throughGround}
      depthWrite={false}
      dashed={dash !== undefined}
      dashSize={dash}
      gapSize={dash && 0.6 * dash}
    />
  );
}
