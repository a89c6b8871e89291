import { useFrame, useThree } from '@react-three/fiber';
import { useLayoutEffect, type ReactNode } from 'react';
import type { PerspectiveCamera } from 'three';
import { useRig, type Rig } from './rig';
import { useView, type View } from '../view';

/** Metres. */
const NEAREST_PLANE = 0.4;
/** Layers choose their detail by the camera, so it moves before any of them runs. */
const BEFORE_LAYERS = -10;

/** Puts the scene's camera where the rig is, and tells the view about each frame. */
export function CameraRig(): ReactNode {
  const view = useView();
  const rig = useRig();
  const camera = useThree((state) => state.camera) as PerspectiveCamera;
  const invalidate = useThree((state) => state.invalidate);

  useLayoutEffect(() => {
    aim(camera, rig, view);
    invalidate();
    return rig.on('change', () => invalidate());
  }, [camera, rig, view, invalidate]);

  useFrame(({ gl, size: { width, height } }) => {
    rig.resize(width, height);
    rig.advance();
    aim(camera, rig, view);
    view.frameDrawn({ camera, canvas: gl.domElement, width, height });
  }, BEFORE_LAYERS);

  return null;
}

function aim(camera: PerspectiveCamera, rig: Rig, view: View): void {
  const { eye, heading, pitch } = rig.stance;
  camera.position.set(...view.toScene(eye));
  camera.rotation.set(pitch, -heading, 0, 'YXZ');
  camera.fov = rig.fieldOfView;
  // Depth is only as precise as the near plane is far.
  camera.near = Math.max(NEAREST_PLANE, view.airspace.clearanceAt(eye) / 15);
  camera.far = camera.position.length() + 3 * view.size + Math.abs(view.landscape.range.max);
  camera.updateProjectionMatrix();
  camera.updateMatrixWorld();
}
