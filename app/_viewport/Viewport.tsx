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
import { ShapedGround, type BuiltLine } from '@/lib/road';
import type { Landscape } from '@/lib/background/terrain-jobs';
import { Button, isDrag, type Pointer } from '../_ui';
import { KeyboardSteering } from './cameras/KeyboardSteering';
import { SceneCamera } from './cameras/SceneCamera';
import { useCamera, type CameraLink } from './cameras/use-camera';
import { findRenderer, useQualityControl } from './core/quality';
import { SceneryContext, type Scenery } from './core/scenery';
import { pixelOf, useCameraMode, View, ViewContext } from './core/view';
import styles from './core/viewport.module.css';

interface ViewportProps extends Omit<Scenery, 'ground'> {
  landscape: Landscape;
  /** The roads that are built into the landscape. */
  lines: readonly BuiltLine[];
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

export function Viewport(props: ViewportProps): ReactNode {
  const { landscape, lines, zones, tints, waterLevel, photo, builtUp } = props;
  const view = useMemo(() => new View(landscape), [landscape]);
  const ground = useMemo(() => new ShapedGround(landscape.field, lines), [landscape, lines]);
  const scenery = useMemo(
    () => ({ ground, zones, tints, waterLevel, photo, builtUp }),
    [ground, zones, tints, waterLevel, photo, builtUp],
  );
  const surface = useCamera(view, scenery, props.camera);
  const { pixelRatio, antialias } = useQualityControl(view);
  const [context, setContext] = useState({ serial: 0, isLost: false });
  const canDraw = findRenderer() !== 'none';
  const isDrawn = useSyncExternalStore(view.onFrame, () => view.frame !== undefined);
  const { allowsEditing } = useCameraMode();
  const press = useRef<PointerEvent>(null);
  const [isOverChoice, setOverChoice] = useState(false);

  const setLost = (isLost: boolean): void => setContext(({ serial }) => ({ serial, isLost }));
  const renewContext = (): void => setContext(({ serial }) => ({ serial: serial + 1, isLost: false }));
  const pick = (at: Pointer): Point3 | null => (allowsEditing ? view.pick(at) : null);

  function click(at: Pointer, frame: Element): void {
    const point = pick(at);
    if (point) props.onGroundClick(point, { view, pixel: pixelOf(at, frame) });
  }

  function release(event: PointerEvent): void {
    const wasClick = press.current?.button === 0 && !isDrag(press.current, event);
    press.current = null;
    if (wasClick) click(event, event.currentTarget);
  }

  function hover(event: PointerEvent): void {
    if (event.buttons === 0)
      setOverChoice(allowsEditing && props.onHover({ view, pixel: pixelOf(event, event.currentTarget) }));
  }

  function watchContext(canvas: HTMLCanvasElement): void {
    setLost(false);
    // A canvas that has been replaced gives up its context too.
    canvas.addEventListener('webglcontextlost', () => canvas.isConnected && setLost(true));
    canvas.addEventListener('webglcontextrestored', () => canvas.isConnected && renewContext());
  }

  return (
    <ViewContext value={view}>
      <SceneryContext value={scenery}>
        <section
          className={styles.viewport}
          aria-label="Terrain"
          aria-busy={canDraw && !isDrawn}
          onPointerMove={(event) => props.onPoint(pick(event))}
          onPointerLeave={() => props.onPoint(null)}
        >
          <div
            ref={surface}
            className={styles.surface}
            data-lost={context.isLost}
            style={{ cursor: isOverChoice ? 'pointer' : allowsEditing ? props.cursor : 'grab' }}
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
                onCreated={({ gl }) => watchContext(gl.domElement)}
              >
                <SceneCamera />
                {props.layers}
              </Canvas>
            )}
          </div>
          {!canDraw ? (
            <>
              <div className={styles.noPicture} role="alert">
                <p>
                  This browser has no WebGL, so the terrain cannot be drawn. Turn on graphics acceleration in
                  its settings, or use another browser. You can still type waypoints in the panel.
                </p>
              </div>
              {props.withoutPicture}
            </>
          ) : context.isLost ? (
            <div key="lost" className={styles.noPicture} role="alert">
              <p>
                The browser has stopped WebGL, so the terrain cannot be drawn for now. The panels still work,
                and nothing is lost.
              </p>
              <Button onClick={renewContext}>Draw it again</Button>
            </div>
          ) : isDrawn ? (
            <>
              <KeyboardSteering onClick={click} />
              {props.children}
            </>
          ) : (
            <div className={styles.noPicture}>
              <p>Drawing the terrain…</p>
              <progress aria-label="Drawing the terrain" />
            </div>
          )}
        </section>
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
