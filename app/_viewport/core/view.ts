import { createContext, use, useCallback, useSyncExternalStore } from 'react';
import { Box3, type Vector3 } from 'three';
import { create } from 'zustand';
import type { Point, Point3 } from '@/lib/geometry/point';
import { CameraBounds } from '@/lib/landscape/camera/bounds';
import type { CameraMode } from '@/lib/landscape/camera/mode';
import { ORBIT } from '@/lib/landscape/camera/orbit';
import type { Projection } from '@/lib/landscape/camera/pose';
import { CameraRig } from '@/lib/landscape/camera/rig';
import { Clock } from '@/lib/landscape/clock';
import { drape, drawnHeight } from '@/lib/landscape/drape';
import type { Bounds } from '@/lib/landscape/ground/chunk';
import { ShapedGround } from '@/lib/road';
import { centreOf } from '@/lib/terrain/height-field';
import type { Landscape } from '@/lib/background/terrain-jobs';
import type { Pointer } from '../../_ui';

/**
 * One terrain's clock and camera. It converts between the ground's metres, the scene and the screen. The scene
 * is centred on the terrain, so that float32 keeps its precision, and has y up and z south.
 */
export class View {
  readonly clock = new Clock();
  readonly rig: CameraRig;
  /** The terrain's longer side, m. */
  readonly size: number;
  /** The last that was drawn. */
  frame?: { projection: Projection; canvas: HTMLElement };
  /** Whether a frame has had ground in it. All that would only delay the first picture waits for that. */
  hasGround = false;
  private readonly centre: Point;
  private readonly listeners = new Set<() => void>();

  constructor(readonly landscape: Landscape) {
    const bounds = new CameraBounds(new ShapedGround(landscape.field, []), landscape.range);
    this.rig = new CameraRig(bounds, this.clock);
    this.size = bounds.size;
    this.centre = centreOf(landscape.field);
  }

  toScene({ x, y, z }: Point3): [number, number, number] {
    return [x - this.centre.x, z, this.centre.y - y];
  }

  toSceneBox({ west, south, east, north, low, high }: Bounds, box = new Box3()): Box3 {
    box.min.set(west - this.centre.x, low, this.centre.y - north);
    box.max.set(east - this.centre.x, high, this.centre.y - south);
    return box;
  }

  toGround({ x, y, z }: Vector3): Point3 {
    return { x: x + this.centre.x, y: this.centre.y - z, z: y };
  }

  onGround({ x, y }: Point): Point3 {
    return { x, y, z: drawnHeight(this.landscape.field, x, y, this.landscape.range.min) };
  }

  drape(line: readonly Point[]): Point3[] {
    return drape(this.landscape.field, line, this.landscape.range.min);
  }

  /** Whether a point is within the picture, though a hill may hide it. */
  shows(point: Point3): boolean {
    return this.frame?.projection.shows(point) ?? false;
  }

  /** In pixels from the viewport's corner. Null behind the camera, and before the first frame. */
  toScreen(point: Point3): Point | null {
    return this.frame?.projection.toPixel(point) ?? null;
  }

  /** The ground under a pointer, on the height field and not on what is drawn of it. */
  pick(pointer: Pointer): Point3 | null {
    if (!this.frame) return null;
    const { projection, canvas } = this.frame;
    const { origin, direction } = projection.rayAt(pixelOf(pointer, canvas));
    return this.rig.bounds.pick(origin, direction);
  }

  /** Calls `listener` for each frame, until the function that it returns is called. */
  readonly onFrame = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  beginFrame(frame: NonNullable<View['frame']>): void {
    this.frame = frame;
    for (const listener of this.listeners) listener();
  }

  /** It asks for a frame, in which those who wait hear of it. */
  groundShown(): void {
    this.hasGround = true;
    this.rig.place();
  }
}

/** From the corner of `element`. */
export function pixelOf({ clientX, clientY }: Pointer, element: Element): Point {
  const { left, top } = element.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

export const ViewContext = createContext<View | null>(null);

export function useView(): View {
  const view = use(ViewContext);
  if (!view) throw new Error('This component belongs inside a Viewport.');
  return view;
}

/** Reads a value anew for each frame, and renders again when it differs. */
export function useFrameValue<Value>(read: (view: View) => Value): Value {
  const view = useView();
  return useSyncExternalStore(view.onFrame, () => read(view));
}

/** As `useFrameValue`, but at once when the rig changes, which may be long before its frame. */
export function useRigValue<Value>(read: (rig: CameraRig) => Value): Value {
  const { rig } = useView();
  const subscribe = useCallback((listener: () => void) => rig.on('change', listener), [rig]);
  return useSyncExternalStore(subscribe, () => read(rig));
}

/** A copy of what the rig says, for components outside the viewport too. */
export const useCameraState = create(() => ({ mode: ORBIT, isMoving: false }));

export function useCameraMode(): CameraMode {
  return useCameraState((state) => state.mode);
}

export function cameraMode(): CameraMode {
  return useCameraState.getState().mode;
}
