import { useEffect, useEffectEvent, useLayoutEffect, useRef, type RefObject } from 'react';
import { clamp } from '@/lib/geometry/clamp';
import type { Point3 } from '@/lib/geometry/point';
import { CameraBounds } from '@/lib/landscape/camera/bounds';
import { GestureRecogniser } from '@/lib/landscape/camera/gestures';
import type { Viewpoint } from '@/lib/landscape/camera/pose';
import type { CameraRig } from '@/lib/landscape/camera/rig';
import type { Scenery } from '../core/scenery';
import { pixelOf, useCameraState, type View } from '../core/view';

/** Pixels of scrolling that halve or double the distance. */
const WHEEL_OCTAVE = 400;
/** A touchpad's pinch comes as a scroll with Ctrl, in much smaller steps. */
const PINCH_GAIN = 6;
const PIXELS_A_LINE = 33;

/** What the viewport's owner tells the camera, and hears of it. */
export interface CameraLink {
  /** The camera shows these points whenever they change. */
  sight?: readonly Point3[];
  /** The camera goes here whenever it changes. */
  pose?: Viewpoint;
  /** Called for each frame. */
  onMove(viewpoint: Viewpoint): void;
  /** The camera is being moved by something other than `pose`. */
  onSteer(): void;
}

/** Connects the view's rig to the scenery and the owner. Returns the ref for the element whose gestures steer. */
export function useCamera(
  view: View,
  { ground, waterLevel, builtUp }: Scenery,
  { sight, pose, ...link }: CameraLink,
): RefObject<HTMLDivElement | null> {
  const { rig, landscape } = view;
  const surface = useRef<HTMLDivElement>(null);
  const onMove = useEffectEvent(() => link.onMove(rig.viewpoint));
  const onSteer = useEffectEvent(() => link.onSteer());

  useLayoutEffect(() => {
    const share = (): void =>
      useCameraState.setState({ mode: rig.mode, isMoving: !!rig.controller.isMoving });
    const stops = [rig.on('change', share), rig.on('steer', () => onSteer()), view.onFrame(() => onMove())];
    if (surface.current) rig.resize(surface.current.getBoundingClientRect());
    return () => stops.forEach((stop) => stop());
  }, [rig, view]);

  useLayoutEffect(
    () => rig.setBounds(new CameraBounds(ground, landscape.range, waterLevel, builtUp)),
    [rig, ground, landscape, waterLevel, builtUp],
  );
  useLayoutEffect(() => (sight?.length ? rig.showPoints(sight) : undefined), [rig, sight]);
  useLayoutEffect(() => pose && rig.follow(pose), [rig, pose]);
  useEffect(() => (surface.current ? listenForGestures(surface.current, rig) : undefined), [rig]);
  return surface;
}

function listenForGestures(surface: HTMLElement, rig: CameraRig): () => void {
  const gestures = new GestureRecogniser(rig);
  const listening = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => surface.addEventListener(type, listener, { signal: listening.signal, passive: false });

  on('pointerdown', (event) => {
    surface.setPointerCapture(event.pointerId);
    gestures.press(event.pointerId, pixelOf(event, surface));
  });
  on('pointermove', (event) =>
    gestures.move(
      event.pointerId,
      pixelOf(event, surface),
      event.buttons > 1 || event.ctrlKey || event.metaKey,
    ),
  );
  on('pointerup', (event) => gestures.release(event.pointerId));
  on('pointercancel', (event) => gestures.release(event.pointerId));
  on('contextmenu', (event) => event.preventDefault());
  on('wheel', (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? PIXELS_A_LINE : 1) * (event.ctrlKey ? PINCH_GAIN : 1);
    rig.controller.zoom?.(pixelOf(event, surface), 2 ** clamp(pixels / WHEEL_OCTAVE, -2, 2));
  });
  return () => listening.abort();
}
