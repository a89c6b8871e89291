import { useEffect, useEffectEvent, useLayoutEffect, type RefObject } from 'react';
import type { CameraPose } from '@/lib/collab/camera-pose';
import type { Point3 } from '@/lib/geometry/point';
import type { Airspace } from '@/lib/landscape/camera/airspace';
import type { View } from '../view';
import { listenForGestures } from './gestures';
import type { Rig } from './rig';
import { steeringOf } from './steering';

/** What the viewport's owner tells the camera, and hears of it. */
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

interface Rigging {
  rig: Rig;
  view: View;
  airspace: Airspace;
  /** The element whose gestures steer. */
  surface: RefObject<HTMLElement | null>;
}

export function useRigLink({ rig, view, airspace, surface }: Rigging, link: CameraLink): void {
  const { sight, pose } = link;
  const onMove = useEffectEvent(() => link.onMove(rig.pose));
  const onSteer = useEffectEvent(() => link.onSteer());

  useLayoutEffect(() => {
    const { clientWidth = 0, clientHeight = 0 } = surface.current ?? {};
    rig.resize(clientWidth, clientHeight);
    rig.start();
    const stops = [rig.on('steer', () => onSteer()), view.onFrame(() => onMove())];
    return () => stops.forEach((stop) => stop());
  }, [rig, view, surface]);

  useLayoutEffect(() => {
    view.setAirspace(airspace);
    rig.settle();
  }, [rig, view, airspace]);

  useLayoutEffect(() => {
    if (sight?.length) rig.showSight(sight);
  }, [rig, sight]);

  useLayoutEffect(() => {
    if (pose) rig.takePose(pose);
  }, [rig, pose]);

  useEffect(() => {
    const listening = new AbortController();
    if (surface.current)
      listenForGestures(surface.current, steeringOf(rig, surface.current), listening.signal);
    return () => listening.abort();
  }, [rig, surface]);
}
