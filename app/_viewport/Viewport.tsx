import { Canvas } from '@react-three/fiber';
import {
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type PointerEvent,
  type ReactNode,
  type TouchEvent,
} from 'react';
import type { Point, Point3 } from '@/lib/geometry/point';
import type { BuiltUp } from '@/lib/landscape/buildings/built-up';
import { Airspace } from '@/lib/landscape/camera/airspace';
import { ShapedGround, type BuiltLine } from '@/lib/road';
import type { Zone } from '@/lib/land';
import type { Landscape } from '@/workers/landscape.worker';
import { isDrag, type Pointer } from '../_ui/pointer';
import { ContextWatch } from './camera/ContextWatch';
import { KeyboardSteering } from './camera/KeyboardSteering';
import { useCameraMode } from './camera/mode';
import { findRenderer } from './camera/renderer';
import { Rig, RigContext } from './camera/rig';
import { useQualityControl } from './camera/use-quality-control';
import { useRigLink, type CameraLink } from './camera/use-rig-link';
import { CameraRig } from './camera/CameraRig';
import type { DrapedPhoto } from './draped-photo';
import { NoPicture } from './NoPicture';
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
  /** What is of use even where the browser has no WebGL. */
  withoutPicture?: ReactNode;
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
  withoutPicture,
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

  function pointingOf({ clientX, clientY }: Pointer, frame: Element): Pointing {
    const { left, top } = frame.getBoundingClientRect();
    return { view, pixel: { x: clientX - left, y: clientY - top } };
  }

  function click(at: Pointer, frame: Element): void {
    const point = isDriving ? null : view.pick(at);
    if (point) onGroundClick(point, pointingOf(at, frame));
  }

  function release(event: PointerEvent): void {
    const wasClick = press.current?.button === 0 && !isDrag(press.current, event);
    press.current = null;
    if (wasClick) click(event, event.currentTarget);
  }

  function hover(event: PointerEvent): void {
    if (event.buttons === 0) setOverChoice(!isDriving && onHover(pointingOf(event, event.currentTarget)));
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
              onTouchStart={leaveField}
              onTouchEnd={sendNoClick}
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
              <>
                <NoPicture>
                  This browser has no WebGL, so the terrain cannot be drawn. Turn on graphics acceleration in
                  its settings, or use another browser. You can still type waypoints in the panel.
                </NoPicture>
                {withoutPicture}
              </>
            )}
            {context.isLost && (
              <NoPicture onRetry={renewContext}>
                The browser has stopped WebGL, so the terrain cannot be drawn for now. The panels still work,
                and nothing is lost.
              </NoPicture>
            )}
            {canDraw && !isDrawn && !context.isLost && (
              <div className={styles.noPicture}>
                <p>Drawing the terrain…</p>
                <progress aria-label="Drawing the terrain" />
              </div>
            )}
            {isDrawn && !context.isLost && (
              <>
                <KeyboardSteering onClick={click} />
                {children}
              </>
            )}
          </section>
        </RigContext>
      </SceneryContext>
    </ViewContext>
  );
}

/** The click that follows a tap would land on the pin that the tap has just made, or take the focus from its card. */
function sendNoClick(event: TouchEvent): void {
  if (event.cancelable) event.preventDefault();
}

/** As that click would have, so that what was typed is taken and the screen's keyboard goes. */
function leaveField(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}
