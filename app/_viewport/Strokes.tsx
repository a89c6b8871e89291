import { Line } from '@react-three/drei';
import { useMemo, type ReactNode } from 'react';
import { Color, type Material } from 'three';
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
  const ends = useMemo(
    () =>
      lines.flatMap((line) =>
        line.slice(1).flatMap((to, index) => [view.toScene(line[index]), view.toScene(to)]),
      ),
    [lines, view],
  );
  const endColours = useMemo(
    () =>
      colours?.flatMap((line) =>
        line.slice(1).flatMap((to, index) => [new Color(line[index]), new Color(to)]),
      ),
    [colours],
  );
  const fading = useMemo(() => fadingWithin(goneWithin), [goneWithin]);
  if (ends.length === 0) return null;
  return (
    <Line
      key={`${goneWithin} ${Boolean(colours)}`}
      segments
      vertexColors={endColours}
      {...fading}
      points={ends}
      color={colours ? 'white' : colour}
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

function fadingWithin(metres: number): Partial<Pick<Material, 'onBeforeCompile' | 'customProgramCacheKey'>> {
  if (metres === 0) return {};
  return {
    customProgramCacheKey: () => 'fading',
    onBeforeCompile(shader) {
      shader.uniforms.goneWithin = { value: metres };
      shader.fragmentShader = `uniform float goneWithin;\n${shader.fragmentShader}`.replace(
        '#include <tonemapping_fragment>',
        'gl_FragColor.a *= smoothstep(goneWithin, 2.0 * goneWithin, 1.0 / gl_FragCoord.w);',
      );
    },
  };
}
