import { useMemo, type ReactNode } from 'react';
import { ShaderMaterial } from 'three';
import { qualityDefines, useLight } from '../light';
import { useQuality } from '../look';
import { useDisposal } from '../use-disposal';
import { cloudTexture } from './cloud-texture';
import { SKY_FRAGMENT, SKY_VERTEX } from './sky-shader';

/** After all else that is opaque, so that only the pixels which are left over are shaded. */
const SKY_ORDER = 100;

export function Sky(): ReactNode {
  const light = useLight();
  const level = useQuality((quality) => quality.level);
  const clouds = useMemo(() => cloudTexture(), []);
  const material = useMemo(
    () =>
      new ShaderMaterial({
        vertexShader: SKY_VERTEX,
        fragmentShader: SKY_FRAGMENT,
        defines: qualityDefines(level),
        uniforms: { ...light, clouds: { value: clouds } },
        depthWrite: false,
      }),
    [light, level, clouds],
  );
  useDisposal(clouds);
  useDisposal(material);

  return (
    <mesh material={material} frustumCulled={false} renderOrder={SKY_ORDER}>
      <planeGeometry args={[2, 2]} />
    </mesh>
  );
}
