import { useThree } from '@react-three/fiber';
import { useEffect, useMemo, type ReactNode } from 'react';
import { Color } from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import type { Point3 } from '@/lib/geometry/point';
import { retireMaterial, useDisposal } from '../../core/gpu';
import { renderOrder, type LayerName } from '../../core/layers';
import { useCameraMode, useView } from '../../core/view';

/** Of a dash's length. */
const GAP_SHARE = 0.6;

interface StrokesProps {
  /** All are drawn in one call. */
  lines: readonly (readonly Point3[])[];
  colour: string;
  /** Pixels. */
  width: number;
  layer: LayerName;
  /** Within the layer, a higher one is drawn over a lower. */
  pass?: number;
  opacity?: number;
  /** The length of a dash, m. */
  dash?: number;
  throughGround?: boolean;
  /** In place of `colour`: one for each point of each line. */
  colours?: readonly (readonly string[])[];
  /** Metres from the camera within which it is gone. It fades from twice as far. */
  goneWithin?: number;
}

/** Lines that help to plan. A driver sees none. */
export function Strokes({ lines, colours, dash, ...style }: StrokesProps): ReactNode {
  const { allowsEditing } = useCameraMode();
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
  if (!segments || !allowsEditing) return null;
  return (
    <primitive
      object={segments}
      renderOrder={renderOrder(style.layer, style.pass)}
      material-color={colours ? 'white' : style.colour}
      material-linewidth={style.width}
      material-opacity={style.opacity ?? 1}
      material-depthTest={!style.throughGround}
      material-dashSize={dash ?? 0}
      material-gapSize={GAP_SHARE * (dash ?? 0)}
      material-uniforms-goneWithin-value={style.goneWithin ?? 0}
    />
  );
}

/** Both ends of each segment of each line. */
function endsOf<End>(lines: readonly (readonly End[])[]): End[] {
  return lines.flatMap((line) => line.slice(1).flatMap((to, index) => [line[index], to]));
}

const FADING = /* glsl */ `
  if (goneWithin > 0.0) gl_FragColor.a *= smoothstep(goneWithin, 2.0 * goneWithin, 1.0 / gl_FragCoord.w);
`;

/** Each pair of arguments is a shader of its own. All else about a stroke is a uniform, as is `goneWithin`. */
function useStrokeMaterial(dashed: boolean, vertexColors: boolean): LineMaterial {
  const renderer = useThree((state) => state.gl);
  const material = useMemo(() => strokeMaterial(dashed, vertexColors), [dashed, vertexColors]);
  useEffect(() => () => retireMaterial(material, renderer), [material, renderer]);
  return material;
}

function strokeMaterial(dashed: boolean, vertexColors: boolean): LineMaterial {
  const material = new LineMaterial({ dashed, vertexColors, transparent: true, depthWrite: false });
  material.uniforms.goneWithin = { value: 0 };
  material.fragmentShader = `uniform float goneWithin;\n${material.fragmentShader}`.replace(
    '#include <tonemapping_fragment>',
    FADING,
  );
  return material;
}
