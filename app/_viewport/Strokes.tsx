import { useMemo, type ReactNode } from 'react';
import { Color } from 'three';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import type { Point3 } from '@/lib/geometry/point';
import { useStrokeMaterial } from './stroke-material';
import { useDisposal } from './use-disposal';
import { useView } from './view';

/** Of a dash's length. */
const GAP_SHARE = 0.6;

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
  /** In place of `colour`: one for each point of each line. */
  colours?: readonly (readonly string[])[];
  /** Metres from the camera within which it is gone. It fades from twice as far. */
  goneWithin?: number;
}

export function Strokes({
  lines,
  colour,
  width,
  order,
  opacity = 1,
  dash,
  throughGround,
  colours,
  goneWithin = 0,
}: StrokesProps): ReactNode {
  const view = useView();
  const material = useStrokeMaterial(dash !== undefined, colours !== undefined);
  const segments = useMemo(() => {
    const ends = endsOf(lines).flatMap((point) => view.toScene(point));
    if (ends.length === 0) return undefined;
    const geometry = new LineSegmentsGeometry().setPositions(ends);
    if (colours) geometry.setColors(endsOf(colours).flatMap((each) => new Color(each).toArray()));
    return new LineSegments2(geometry, material).computeLineDistances();
  }, [lines, colours, material, view]);
  useDisposal(segments?.geometry);
  if (!segments) return null;
  return (
    <primitive
      object={segments}
      renderOrder={order}
      material-color={colours ? 'white' : colour}
      material-linewidth={width}
      material-opacity={opacity}
      material-depthTest={!throughGround}
      material-dashSize={dash ?? 0}
      material-gapSize={GAP_SHARE * (dash ?? 0)}
      material-uniforms-goneWithin-value={goneWithin}
    />
  );
}

/** Both ends of each segment of each line. */
function endsOf<End>(lines: readonly (readonly End[])[]): End[] {
  return lines.flatMap((line) => line.slice(1).flatMap((to, index) => [line[index], to]));
}
