import { useFrame } from '@react-three/fiber';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { InstancedBufferAttribute, InstancedBufferGeometry } from 'three';
import { distance3 } from '@/lib/geometry/vector';
import { useDisposal } from '../../core/gpu';
import { useQuality } from '../../core/look';
import { useView, type View } from '../../core/view';
import { useLitMaterial } from '../light/lighting';
import { turbineModel, type Turbine } from './turbine-model';
import { TURBINE_FRAGMENT, TURBINE_VERTEX } from './turbine-shaders';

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

/** In rotor diameters. From further off, a blade is thinner than a pixel. */
const TURNS_WITHIN = 25;
/** Milliseconds of rest between frames at low quality, where drawing takes all that the machine has. */
const SLOW_PAUSE = 250;

/** Frames are drawn on demand, so this asks for them while a rotor is in view. */
function useTurning(turbines: readonly Turbine[]): void {
  const view = useView();
  const isSlow = useQuality(({ level }) => level === 'low');
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  useFrame(({ camera, invalidate }) => {
    clearTimeout(timer.current);
    const eye = view.toGround(camera.position);
    const isInView = turbines.some(({ hubHeight, rotorDiameter, ...foot }) => {
      const hub = { ...foot, z: view.onGround(foot).z + hubHeight };
      return distance3(eye, hub) < TURNS_WITHIN * rotorDiameter && view.shows(hub);
    });
    if (!isInView || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    view.clock.keepRunning();
    if (isSlow) timer.current = setTimeout(invalidate, SLOW_PAUSE);
    else invalidate();
  });
}
