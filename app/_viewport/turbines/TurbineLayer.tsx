import { useMemo, type ReactNode } from 'react';
import { InstancedBufferAttribute, InstancedBufferGeometry, ShaderMaterial } from 'three';
import { qualityDefines, useLight } from '../light';
import { useQuality } from '../look';
import { useDisposal } from '../use-disposal';
import { useView, type View } from '../view';
import { turbineModel, type Turbine } from './turbine-model';
import { TURBINE_FRAGMENT, TURBINE_VERTEX } from './turbine-shaders';
import { useTurning } from './use-turning';

/** All of them in one draw call. */
export function TurbineLayer({ turbines }: { turbines: readonly Turbine[] }): ReactNode {
  const view = useView();
  const uniforms = useLight();
  const level = useQuality((quality) => quality.level);
  const geometry = useMemo(() => instancesOf(view, turbines), [view, turbines]);
  const material = useMemo(
    () =>
      new ShaderMaterial({
        uniforms,
        defines: qualityDefines(level),
        vertexShader: TURBINE_VERTEX,
        fragmentShader: TURBINE_FRAGMENT,
      }),
    [uniforms, level],
  );
  useTurning(turbines);
  useDisposal(geometry);
  useDisposal(material);
  return <mesh geometry={geometry} material={material} frustumCulled={false} />;
}

function instancesOf(view: View, turbines: readonly Turbine[]): InstancedBufferGeometry {
  const { index, attributes } = turbineModel();
  const feet = turbines.flatMap((turbine) => view.toScene(view.onGround(turbine)));
  const sizes = turbines.flatMap(({ hubHeight, rotorDiameter }) => [hubHeight, rotorDiameter / 2]);
  return Object.assign(new InstancedBufferGeometry(), { index, attributes, instanceCount: turbines.length })
    .setAttribute('foot', new InstancedBufferAttribute(Float32Array.from(feet), 3))
    .setAttribute('size', new InstancedBufferAttribute(Float32Array.from(sizes), 2));
}
