import { Canvas } from '@react-three/fiber';
import { useMemo, useRef, useState, useSyncExternalStore, type PointerEvent, type ReactNode } from 'react';
import type { Point, Point3 } from '@/lib/geometry/point';
import type { BuiltUp } from '@/lib/landscape/buildings/built-up';
import { Airspace } from '@/lib/landscape/camera/airspace';
import type { BuiltLine } from '@/lib/landscape/road/built-line';
import { ShapedGround } from '@/lib/landscape/road/shaped-ground';
import type { Zone } from '@/lib/routing/land';
import type { Landscape } from '@/workers/landscape.worker';
import { Button } from '../_ui/Button';
import { isDrag } from '../_ui/pointer';
import { ContextWatch } from './camera/ContextWatch';
import { useCameraMode } from './camera/mode';
import { findRenderer } from './camera/renderer';
import { Rig, RigContext } from './camera/rig';
import { useQualityControl } from './camera/use-quality-control';
import { useRigLink, type CameraLink } from './camera/use-rig-link';
import { CameraRig } from './camera/CameraRig';
import type { DrapedPhoto } from './draped-photo';
import { SceneryContext } from './scenery';
import { View, ViewContext } from './view';
import styles from './viewport.module.css';

interface ViewportProps {
  landscape: Landscape;
  /** The roads that are built into the landscape. */
  lines: readonly BuiltLine[];
  zones: readonly Zone[];
  waterLevel?: number;
  photo?: DrapedPhoto;
  builtUp?: BuiltUp;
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
  photo,
  builtUp,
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
  const scenery = useMemo(
    () => ({ ground, zones, waterLevel, photo, builtUp }),
    [ground, zones, waterLevel, photo, builtUp],
  );
  const airspace = useMemo(
    () => new Airspace(ground, landscape.range, waterLevel),
    [ground, landscape, waterLevel],
  );
  const rig = useMemo(() => new Rig(view), [view]);
  const surface = useRef<HTMLDivElement>(null);
  useRigLink({ rig, view, airspace, surface }, camera);
  const { pixelRatio, antialias } = useQualityControl(view);
  const [context, setContext] = useState({ serial: 0, isLost: false });
  const renewContext = (): void => setContext(({ serial }) => ({ serial: serial + 1, isLost: false }));
  const canDraw = findRenderer() !== 'none';
  const isDrawn = useSyncExternalStore(view.onFrame, () => view.isDrawn);
  const isDriving = useCameraMode(({ mode }) => mode === 'drive');
  const press = useRef<PointerEvent>(null);
  const [isOverChoice, setOverChoice] = useState(false);

  function pointingOf({ clientX, clientY, currentTarget }: PointerEvent): Pointing {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { view, pixel: { x: clientX - left, y: clientY - top } };
  }

  function release(event: PointerEvent): void {
    const wasClick = press.current?.button === 0 && !isDrag(press.current, event);
    press.current = null;
    const point = wasClick && !isDriving ? view.pick(event) : null;
    if (point) onGroundClick(point, pointingOf(event));
  }

  function hover(event: PointerEvent): void {
    if (event.buttons === 0) setOverChoice(!isDriving && onHover(pointingOf(event)));
  }

  return (
    <ViewContext value={view}>
      <SceneryContext value={scenery}>
        <RigContext value={rig}>
          <section
            className={styles.viewport}
            aria-label="Terrain"
            aria-busy={canDraw && !isDrawn}
            onPointerMove={(event) => onPoint(isDriving ? null : view.pick(event))}
            onPointerLeave={() => onPoint(null)}
          >
            <div
              ref={surface}
              className={styles.surface}
              data-lost={context.isLost}
              style={{ cursor: isOverChoice ? 'pointer' : isDriving ? 'grab' : cursor }}
              // A second finger makes it a gesture of the camera.
              onPointerDown={(event) => (press.current = event.isPrimary ? event : null)}
              onPointerMove={hover}
              onPointerUp={release}
            >
              {canDraw && (
                <Canvas
                  // Antialiasing is fixed when a context is made, and a restored context is empty.
                  key={`${context.serial} ${antialias}`}
                  frameloop="demand"
                  flat
                  dpr={pixelRatio}
                  gl={{ antialias }}
                  onCreated={() => context.isLost && setContext({ ...context, isLost: false })}
                >
                  <CameraRig />
                  <ContextWatch
                    onLost={() => setContext({ ...context, isLost: true })}
                    onRestored={renewContext}
                  />
                  {layers}
                </Canvas>
              )}
            </div>
            {!canDraw && (
              <p className={styles.noWebGl}>
                This browser has no WebGL, so the terrain cannot be drawn. You can still type waypoints in the
                panel.
              </p>
            )}
            {context.isLost && (
              <div className={styles.noWebGl} role="alert">
                <p>
                  The browser has stopped WebGL, so the terrain cannot be drawn for now. The panels still
                  work, and nothing is lost.
                </p>
                <Button onClick={renewContext}>Draw it again</Button>
              </div>
            )}
            {isDrawn && !context.isLost && children}
          </section>
        </RigContext>
      </SceneryContext>
    </ViewContext>
  );
}
