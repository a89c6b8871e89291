import { MapControls } from '@react-three/drei';
import { useFrame, useThree } from '@react-three/fiber';
import { useEffectEvent, useLayoutEffect, useRef, type ComponentRef, type ReactNode } from 'react';
import { Box3, MathUtils, Vector3, type PerspectiveCamera } from 'three';
import type { CameraPose } from '@/lib/collab/camera-pose';
import type { Point3 } from '@/lib/geometry/point';
import { centreOf, covers, depthOf, heightAt, widthOf } from '@/lib/terrain/height-field';
import { useView, type View } from './view';

type Controls = ComponentRef<typeof MapControls>;

export const FIELD_OF_VIEW = 35;
/** Of the first view, from straight down. */
const TILT = MathUtils.degToRad(42);
/** The camera stays this far above the ground, m. */
const HEADROOM = 10;
/** Metres from which even a single point is looked at, so that its surroundings show. */
const NEAREST_SIGHT = 500;
/** The share of the picture that a sight may fill. */
const SIGHT_FILL = 0.8;

/** All that the editor knows of the camera. */
export interface CameraLink {
  /** The camera goes to these points whenever they change. */
  sight?: readonly Point3[];
  /** The camera takes this pose whenever it changes. */
  pose?: CameraPose;
  /** Called for each frame. */
  onMove(pose: CameraPose): void;
  /** The camera is being moved by something other than `pose`. */
  onSteer(): void;
}

/** Pans, orbits and zooms like a map, and tells the view about each frame. */
export function CameraRig({ sight, pose, onMove, onSteer }: CameraLink): ReactNode {
  const view = useView();
  const controls = useRef<Controls>(null);
  const invalidate = useThree((state) => state.invalidate);
  const steer = useEffectEvent(onSteer);

  useLayoutEffect(() => {
    view.resetWith(() => {
      if (controls.current) frameTerrain(controls.current, view);
      if (view.isDrawn) steer();
      invalidate();
    });
    view.reset();
  }, [view, invalidate]);

  useLayoutEffect(() => {
    if (!controls.current || !sight?.length) return;
    frameSight(controls.current, view, sight);
    steer();
    invalidate();
  }, [view, sight, invalidate]);

  useLayoutEffect(() => {
    if (controls.current && pose) takePose(controls.current, view, pose);
    invalidate();
  }, [view, pose, invalidate]);

  useFrame(({ camera, gl, size }) => {
    keepAboveGround(camera as PerspectiveCamera, view);
    view.frameDrawn({ camera, canvas: gl.domElement, width: size.width, height: size.height });
    if (controls.current) onMove(poseOf(controls.current, view));
  });

  return (
    <MapControls
      ref={controls}
      zoomToCursor
      zoomSpeed={2}
      enableDamping={false}
      screenSpacePanning={false}
      maxPolarAngle={MathUtils.degToRad(85)}
      minDistance={2 * HEADROOM}
      maxDistance={6 * view.size}
      onStart={() => {
        if (controls.current) pivotOnGround(controls.current, view);
        onSteer();
      }}
    />
  );
}

function poseOf({ object, target }: Controls, view: View): CameraPose {
  const [eye, aim] = [object.position, target].map((place) =>
    view.toGround(place.clone().multiplyScalar(10).round().divideScalar(10)),
  );
  return { eye, target: aim };
}

function takePose(controls: Controls, view: View, { eye, target }: CameraPose): void {
  controls.target.set(...view.toScene(target));
  controls.object.position.set(...view.toScene(eye));
  controls.update();
}

/** Looks north over the whole terrain. */
function frameTerrain(controls: Controls, view: View): void {
  const { field, range } = view.landscape;
  const camera = controls.object as PerspectiveCamera;
  const halfAngle = Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2));
  const halfDepth = depthOf(field) / 2;
  const halfHeight = halfDepth * Math.cos(TILT) + ((range.max - range.min) / 2) * Math.sin(TILT);
  // The near edge is the one that must fit.
  const distance =
    halfDepth * Math.sin(TILT) +
    (1.04 * Math.max(halfHeight, widthOf(field) / 2 / camera.aspect)) / halfAngle;
  controls.target.set(...view.toScene({ ...centreOf(field), z: (2 * range.min + range.max) / 3 }));
  camera.position.setFromSphericalCoords(distance, TILT, 0).add(controls.target);
  controls.update();
}

/** Comes as near as shows all of `points`, from the same side as before. */
function frameSight(controls: Controls, view: View, points: readonly Point3[]): void {
  const camera = controls.object as PerspectiveCamera;
  const places = points.map((point) => new Vector3(...view.toScene(point)));
  const centre = new Box3().setFromPoints(places).getCenter(new Vector3());
  const halfAngle = SIGHT_FILL * Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2));
  const toCamera = camera.quaternion.clone().invert();
  const distance = places.reduce((least, place) => {
    const { x, y, z } = place.sub(centre).applyQuaternion(toCamera);
    return Math.max(least, z + Math.max(Math.abs(x) / camera.aspect, Math.abs(y)) / halfAngle);
  }, NEAREST_SIGHT);
  controls.target.copy(centre);
  camera.position.set(0, 0, distance).applyQuaternion(camera.quaternion).add(centre);
  controls.update();
}

/** Slides the pivot along the line of sight to the ground, which leaves the picture as it is. */
function pivotOnGround(controls: Controls, view: View): void {
  const ground = view.pickAlong(controls.object.position, controls.object.getWorldDirection(new Vector3()));
  if (ground && covers(view.landscape.field, ground.x, ground.y))
    controls.target.set(...view.toScene(ground));
}

function keepAboveGround(camera: PerspectiveCamera, view: View): void {
  const { x, y } = view.toGround(camera.position);
  const below = heightAt(view.landscape.field, x, y);
  const floor = Number.isNaN(below) ? view.landscape.range.min : below;
  camera.position.y = Math.max(camera.position.y, floor + HEADROOM);
  // Depth is only as precise as the near plane is far.
  camera.near = (camera.position.y - floor) / 20;
  camera.far = camera.position.length() + 3 * view.size + Math.abs(view.landscape.range.max);
  camera.updateProjectionMatrix();
  camera.updateMatrixWorld();
}
