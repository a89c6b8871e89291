import { useMemo, type ReactNode } from 'react';
import { InstancedBufferAttribute, InstancedBufferGeometry } from 'three';
import { useLitMaterial } from '../light';
import { useDisposal } from '../use-disposal';
import { useView, type View } from '../view';
import { turbineModel, type Turbine } from './turbine-model';
import { TURBINE_FRAGMENT, TURBINE_VERTEX } from './turbine-shaders';
import { useTurning } from './use-turning';

const SHADERS = { vertexShader: TURBINE_VERTEX, fragmentShader: TURBINE_FRAGMENT };

/** All of them in one draw call. */
export function TurbineLayer({ turbines }: { turbines: readonly Turbine[] }): ReactNode {
  const view = useView();
  const geometry = useMemo(() => instancesOf(view, turbines), [view, turbines]);
  const material = useLitMaterial(SHADERS);
  useTurning(turbines);
  useDisposal(geometry);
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
