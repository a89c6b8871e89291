import { useFrame } from '@react-three/fiber';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { InstancedBufferAttribute, InstancedBufferGeometry } from 'three';
import { distance3 } from '@/lib/geometry/vector';
import { useDisposal } from '../../core/gpu';
import { useQuality } from '../../core/look';
import { useView, type View } from '../../core/view';
import { LIGHT_GLSL, WIND_GLSL } from '../light/light-glsl';
import { useLitMaterial } from '../light/lighting';
import { TURBINE_PARTS, turbineModel, type Turbine } from './turbine-model';

const vertexShader = /* glsl */ `
  ${WIND_GLSL}
  // Metres a second.
  const float TIP_SPEED = 70.0;
  uniform float seconds;
  attribute float part;
  attribute vec3 foot;
  // The hub's height and the rotor's radius.
  attribute vec2 size;
  varying vec3 place, facing;

  void main() {
    // Clockwise from upwind, and no two in step.
    float turn = part == ${TURBINE_PARTS.rotor}.0 ? -seconds * TIP_SPEED / size.y - foot.x : 0.0;
    mat3 spin = mat3(cos(turn), sin(turn), 0.0, -sin(turn), cos(turn), 0.0, 0.0, 0.0, 1.0);
    mat3 yaw = mat3(-WIND.z, 0.0, WIND.x, 0.0, 1.0, 0.0, -WIND);
    vec3 offset = size.y * (yaw * spin * position);
    offset.y = part == ${TURBINE_PARTS.tower}.0 ? mix(-2.0, size.x, position.y) : offset.y + size.x;
    place = foot + offset;
    facing = yaw * spin * normal;
    gl_Position = projectionMatrix * viewMatrix * vec4(place, 1.0);
  }
`;

const fragmentShader = /* glsl */ `
  ${LIGHT_GLSL}
  varying vec3 place, facing;

  void main() {
    gl_FragColor = finish(shade(vec3(0.78), normalize(facing), 0.45, 1.0, place), place);
  }
`;

const SHADERS = { vertexShader, fragmentShader };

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
