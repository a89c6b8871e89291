import { createContext, use } from 'react';
import { Raycaster, Vector2, Vector3, type Camera } from 'three';
import type { Point, Point3 } from '@/lib/geometry/point';
import { Airspace } from '@/lib/landscape/camera/airspace';
import { drawnHeight } from '@/lib/landscape/drape';
import { ShapedGround } from '@/lib/road';
import { centreOf, depthOf, widthOf } from '@/lib/terrain/height-field';
import type { Landscape } from '@/workers/landscape.worker';

export type Triple = [number, number, number];

/**
 * Converts between the ground's metres, the scene and the screen. The scene is centred on the terrain, so that
 * float32 keeps its precision, and has y up and z south.
 */
export class View {
  /** The terrain's longer side, m. */
  readonly size: number;
  airspace: Airspace;
  private readonly centre: Point;
  private readonly listeners = new Set<() => void>();
  private lens?: { camera: Camera; canvas: HTMLElement; width: number; height: number };

  constructor(readonly landscape: Landscape) {
    this.centre = centreOf(landscape.field);
    this.size = Math.max(widthOf(landscape.field), depthOf(landscape.field));
    this.airspace = new Airspace(new ShapedGround(landscape.field, []), landscape.range);
  }

  toScene({ x, y, z }: Point3): Triple {
    return [x - this.centre.x, z, this.centre.y - y];
  }

  toGround({ x, y, z }: Vector3): Point3 {
    return { x: x + this.centre.x, y: this.centre.y - z, z: y };
  }

  onGround({ x, y }: Point): Point3 {
    return { x, y, z: drawnHeight(this.landscape.field, x, y, this.landscape.range.min) };
  }

  /** Whether a point is within the picture, though a hill may hide it. */
  shows(point: Point3): boolean {
    const at = this.toScreen(point);
    return (
      !!at && !!this.lens && at.x >= 0 && at.y >= 0 && at.x <= this.lens.width && at.y <= this.lens.height
    );
  }

  /** In pixels from the viewport's corner. Null behind the camera, and before the first frame. */
  toScreen(point: Point3): Point | null {
    if (!this.lens) return null;
    const { x, y, z } = new Vector3(...this.toScene(point)).project(this.lens.camera);
    return Math.abs(z) > 1
      ? null
      : { x: ((1 + x) / 2) * this.lens.width, y: ((1 - y) / 2) * this.lens.height };
  }

  /** The ground under a pointer, on the height field and not on what is drawn of it. */
  pick({ clientX, clientY }: { clientX: number; clientY: number }): Point3 | null {
    if (!this.lens) return null;
    const { left, top, width, height } = this.lens.canvas.getBoundingClientRect();
    const raycaster = new Raycaster();
    const pointer = new Vector2((2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / height);
    raycaster.setFromCamera(pointer, this.lens.camera);
    return this.pickAlong(raycaster.ray.origin, raycaster.ray.direction);
  }

  pickAlong(origin: Vector3, { x, y, z }: Vector3): Point3 | null {
    return this.airspace.pick(this.toGround(origin), { x, y: -z, z: y });
  }

  /** Calls `listener` for each frame, until the function that it returns is called. */
  readonly onFrame = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Whether an event's target is the picture itself, and not something that lies over it. */
  isPicture(target: EventTarget | null): boolean {
    return target instanceof Node && !!this.lens && target.contains(this.lens.canvas);
  }

  /** In pixels. */
  get height(): number {
    return this.lens?.height ?? 0;
  }

  get isDrawn(): boolean {
    return this.lens !== undefined;
  }

  frameDrawn(lens: NonNullable<View['lens']>): void {
    this.lens = lens;
    for (const listener of this.listeners) listener();
  }

  setAirspace(airspace: Airspace): void {
    this.airspace = airspace;
  }
}

export const ViewContext = createContext<View | null>(null);

export function useView(): View {
  const view = use(ViewContext);
  if (!view) throw new Error('This component belongs inside a Viewport.');
  return view;
}
