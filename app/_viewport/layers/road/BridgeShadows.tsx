import { useMemo, type ReactNode } from 'react';
import { BufferGeometry, DoubleSide, InterleavedBuffer, InterleavedBufferAttribute } from 'three';
import { bridgeShadows } from '@/lib/landscape/road/bridge-shadow';
import { RECEDED_GLSL, useDisposal } from '../../core/gpu';
import { useScenery } from '../../core/scenery';
import { LIGHT_GLSL } from '../light/light-glsl';
import { shadowCasterOf, useLitMaterial, useSun } from '../light/lighting';

const vertexShader = /* glsl */ `
  ${RECEDED_GLSL}
  attribute float hidden;
  varying float vHidden;
  varying vec3 place;

  void main() {
    vHidden = hidden;
    place = (modelMatrix * vec4(position, 1.0)).xyz;
    // A metre nearer the eye, to stay clear of the ground as it is drawn.
    gl_Position = receded(place, max(0.5, 1.0 - 1.0 / distance(place, cameraPosition)));
  }
`;

// It darkens by as much as grey ground would lose with the sun, so not at all where a hill already shades it.
const fragmentShader = /* glsl */ `
  ${LIGHT_GLSL}
  varying float vHidden;
  varying vec3 place;

  void main() {
    vec3 direct = sunColour * max(0.0, sunDirection.y) * sunlightAt(place);
    float lit = finish(0.1 * (ambientColour + direct), place).g;
    float shaded = finish(0.1 * (ambientColour + direct * (1.0 - vHidden)), place).g;
    gl_FragColor = vec4(0.0, 0.01, 0.03, 1.0 - shaded / max(lit, 1e-3));
  }
`;

const MATERIAL = {
  vertexShader,
  fragmentShader,
  side: DoubleSide,
  forceSinglePass: true,
  transparent: true,
  depthWrite: false,
};

/** In the ground's axes, about the terrain's centre. */
export function BridgeShadows(): ReactNode {
  const { ground } = useScenery();
  const sun = useSun();
  const shape = useMemo(() => geometryOf(bridgeShadows(ground, shadowCasterOf(sun))), [ground, sun]);
  const material = useLitMaterial(MATERIAL);
  useDisposal(shape);
  return shape && <mesh geometry={shape} material={material} />;
}

function geometryOf(numbers: Float32Array): BufferGeometry | undefined {
  if (numbers.length === 0) return undefined;
  const corners = new InterleavedBuffer(numbers, 4);
  return new BufferGeometry()
    .setAttribute('position', new InterleavedBufferAttribute(corners, 3, 0))
    .setAttribute('hidden', new InterleavedBufferAttribute(corners, 1, 3));
}
