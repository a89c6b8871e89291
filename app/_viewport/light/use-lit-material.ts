import { useMemo } from 'react';
import { ShaderMaterial, type ShaderMaterialParameters } from 'three';
import { useQuality } from '../look';
import { useDisposal } from '../use-disposal';
import { qualityDefines } from './light-glsl';
import { useLight } from './lighting';

/** A material under the landscape's light, at the present quality. It is made again when `parameters` is another object. */
export function useLitMaterial(
  parameters: Omit<ShaderMaterialParameters, 'uniforms' | 'defines'>,
): ShaderMaterial {
  const uniforms = useLight();
  const level = useQuality((quality) => quality.level);
  const material = useMemo(
    () => new ShaderMaterial({ ...parameters, uniforms, defines: qualityDefines(level) }),
    [parameters, uniforms, level],
  );
  useDisposal(material);
  return material;
}
