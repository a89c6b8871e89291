import { Canvas } from '@react-three/fiber';
import { useMemo, useRef, useState, useSyncExternalStore, type PointerEvent, type ReactNode } from 'react';
import type { Point, Point3 } from '@/lib/geometry/point';
import type { BuiltLine } from '@/lib/landscape/road/built-line';
import { ShapedGround } from '@/lib/landscape/road/shaped-ground';
import type { Zone } from '@/lib/routing/land';
import type { Landscape } from '@/workers/landscape.worker';
import { isDrag } from '../_ui/pointer';
import { CameraRig, FIELD_OF_VIEW, type CameraLink } from './CameraRig';
import { SceneryContext } from './scenery';
import { View, ViewContext } from './view';
import styles from './viewport.module.css';

interface ViewportProps {
  landscape: Landscape;
  /** The roads that are built into the landscape. */
  lines: readonly BuiltLine[];
  zones: readonly Zone[];
  waterLevel?: number;
  /** What is drawn in 3D. */
  layers: ReactNode;
  /** What lies over it: pins and controls. */
  children: ReactNode;
  camera: CameraLink;
  cursor: 'grab' | 'crosshair';
  onGroundClick(point: Point3, pointing: Pointing): void;
  /** Returns whether a click there would choose something. */
  onHover(pointing: Pointing): boolean;
  /** The ground under the pointer, also over a pin and during a drag. */
  onPoint(point: Point3 | null): void;
}

/** Where the pointer is, in pixels from the viewport's corner. */
export interface Pointing {
  view: View;
  pixel: Point;
}

export function Viewport({
  landscape,
  lines,
  zones,
  waterLevel,
  layers,
  children,
  camera,
  cursor,
  onGroundClick,
  onHover,
  onPoint,
}: ViewportProps): ReactNode {
  const view = useMemo(() => new View(landscape), [landscape]);
  const ground = useMemo(() => new ShapedGround(landscape.field, lines), [landscape, lines]);
  const scenery = useMemo(() => ({ ground, zones, waterLevel }), [ground, zones, waterLevel]);
  const [canDraw] = useState(hasWebGl);
  const isDrawn = useSyncExternalStore(view.onFrame, () => view.isDrawn);
  const press = useRef<PointerEvent>(null);
  const [isOverChoice, setOverChoice] = useState(false);

  function pointingOf({ clientX, clientY, currentTarget }: PointerEvent): Pointing {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { view, pixel: { x: clientX - left, y: clientY - top } };
  }

  function release(event: PointerEvent): void {
    const wasClick = press.current?.button === 0 && !isDrag(press.current, event);
    press.current = null;
    const point = wasClick ? view.pick(event) : null;
    if (point) onGroundClick(point, pointingOf(event));
  }

  return (
    <ViewContext value={view}>
      <SceneryContext value={scenery}>
        <section
          className={styles.viewport}
          aria-label="Terrain"
          aria-busy={canDraw && !isDrawn}
          onPointerMove={(event) => onPoint(view.pick(event))}
          onPointerLeave={() => onPoint(null)}
        >
          {canDraw ? (
            <Canvas
              frameloop="demand"
              flat
              camera={{ fov: FIELD_OF_VIEW }}
              style={{ cursor: isOverChoice ? 'pointer' : cursor }}
              // A second finger makes it a gesture of the camera.
              onPointerDown={(event) => (press.current = event.isPrimary ? event : null)}
              onPointerMove={(event) => event.buttons === 0 && setOverChoice(onHover(pointingOf(event)))}
              onPointerUp={release}
            >
              <CameraRig {...camera} />
              {layers}
            </Canvas>
          ) : (
            <p className={styles.noWebGl}>
              This browser has no WebGL, so the terrain cannot be drawn. You can still type waypoints in the
              panel.
            </p>
          )}
          {isDrawn && children}
        </section>
      </SceneryContext>
    </ViewContext>
  );
}

function hasWebGl(): boolean {
  return document.createElement('canvas').getContext('webgl2') !== null;
}
