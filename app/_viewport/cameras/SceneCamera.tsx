import { useFrame, useThree } from '@react-three/fiber';
import { useLayoutEffect, type ReactNode } from 'react';
import type { PerspectiveCamera } from 'three';
import { lensOf, type Projection } from '@/lib/landscape/camera/pose';
import { useView, type View } from '../core/view';

/** Metres. */
const NEAREST_PLANE = 0.4;
const TALLEST_THING = 500;
/** Layers move by the clock and choose their detail by the camera, so both come before any of them. */
const BEFORE_LAYERS = -10;

/** Begins each frame: ticks the clock, moves the rig, and puts the scene's camera there. Only this takes the wall's time. */
export function SceneCamera(): ReactNode {
  const view = useView();
  const invalidate = useThree((state) => state.invalidate);

  useLayoutEffect(() => {
    invalidate();
    return view.rig.on('change', () => invalidate());
  }, [view, invalidate]);

  useFrame(({ gl, camera, size }, wallSeconds) => {
    view.clock.tick(wallSeconds);
    view.rig.resize(size);
    view.rig.update();
    const { projection } = view.rig;
    aim(camera as PerspectiveCamera, projection, view);
    view.beginFrame({ projection, canvas: gl.domElement });
  }, BEFORE_LAYERS);

  return null;
}

function aim(camera: PerspectiveCamera, projection: Projection, view: View): void {
  const { pose, fieldOfView, size, planDistance } = projection;
  camera.position.set(...view.toScene(pose.eye));
  camera.rotation.set(pose.pitch, -pose.heading, 0, 'YXZ');
  camera.fov = fieldOfView;
  // Depth is only as precise as the near plane is far.
  camera.near = Math.max(NEAREST_PLANE, view.rig.bounds.clearanceAt(pose.eye) / 15);
  camera.far = camera.position.length() + 3 * view.size + Math.abs(view.landscape.range.max);
  camera.updateProjectionMatrix();
  camera.updateMatrixWorld();
  if (planDistance === undefined) return;
  const { halfWidth, halfHeight } = lensOf(fieldOfView, size);
  const [across, up] = [halfWidth * planDistance, halfHeight * planDistance];
  // Ground that is higher than the eye is in a plan too.
  const near = Math.min(0, pose.eye.z - view.landscape.range.max) - TALLEST_THING;
  // Any multiple of the matrix gives the same picture. With this one, shaders read the distance from w as usual.
  camera.projectionMatrix
    .makeOrthographic(-across, across, up, -up, near, camera.far)
    .multiplyScalar(planDistance);
  camera.projectionMatrixInverse.copy(camera.projectionMatrix).invert();
}
