import { useThree } from '@react-three/fiber';
import { useEffect, useMemo } from 'react';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { retireMaterial } from './retire-material';

const FADING = /* glsl */ `
  if (goneWithin > 0.0) gl_FragColor.a *= smoothstep(goneWithin, 2.0 * goneWithin, 1.0 / gl_FragCoord.w);
`;

/** Each pair of arguments is a shader of its own. All else about a stroke is a uniform, as is `goneWithin`. */
export function useStrokeMaterial(dashed: boolean, vertexColors: boolean): LineMaterial {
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
