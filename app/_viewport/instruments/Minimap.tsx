import { memo, useEffect, useRef, type PointerEvent, type ReactNode } from 'react';
import { MathUtils } from 'three';
import { clamp } from '@/lib/geometry/clamp';
import type { Point } from '@/lib/geometry/point';
import { lookingAt, type CameraPose, type Viewpoint } from '@/lib/landscape/camera/pose';
import type { ReliefMap } from '@/lib/landscape/relief-map';
import { depthOf, widthOf, type Grid } from '@/lib/terrain/height-field';
import { useFrameValue, useView, type View } from '../core/view';
import styles from './instruments.module.css';

/** Pixels along the terrain's longer side. */
const SIDE = 124;
/** A line is thinned to about this many points. */
const MOST_POINTS = 200;
const OWN_COLOUR = '#1a66d2';

interface MinimapProps {
  relief: ReliefMap;
  routes: readonly { id: string; points: readonly Point[]; isChosen: boolean }[];
  people: readonly { id: number; name: string; colour: string; pose: Viewpoint }[];
}

/** The terrain from above, with north at the top. A click or a drag takes the camera there. */
export function Minimap({ relief, routes, people }: MinimapProps): ReactNode {
  const view = useView();
  const { field } = view.landscape;
  const { width, height } = sizeOf(view);

  function go({ buttons, clientX, clientY, currentTarget, pointerId, type }: PointerEvent): void {
    if (type === 'pointerdown') currentTarget.setPointerCapture(pointerId);
    if (buttons !== 1 || !currentTarget.hasPointerCapture(pointerId)) return;
    const box = currentTarget.getBoundingClientRect();
    view.rig.goTo({
      x: field.west + clamp((clientX - box.left) / box.width, 0, 1) * widthOf(field),
      y: field.south + clamp((box.bottom - clientY) / box.height, 0, 1) * depthOf(field),
    });
  }

  return (
    <div
      className={styles.minimap}
      style={{ width, height }}
      role="group"
      aria-label="Minimap"
      onPointerDown={go}
      onPointerMove={go}
    >
      <Relief relief={relief} width={2 * width} height={2 * height} />
      <svg width={width} height={height}>
        {routes.map(({ id, points, isChosen }) => (
          <Line key={id} points={points} isChosen={isChosen} />
        ))}
        {people.map(({ id, name, colour, pose: { eye, target } }) => (
          <Viewer key={id} label={`View of ${name}`} colour={colour} pose={lookingAt(eye, target)} />
        ))}
        <OwnViewer />
      </svg>
    </div>
  );
}

function Relief({ relief, width, height }: { relief: ReliefMap; width: number; height: number }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    let isWanted = true;
    const small = { resizeWidth: width, resizeHeight: height, resizeQuality: 'medium' } as const;
    void createImageBitmap(new ImageData(relief.pixels, relief.width), small).then((picture) => {
      const pen = isWanted ? canvas.current?.getContext('2d') : undefined;
      pen?.drawImage(picture, 0, 0, width, height);
      picture.close();
    });
    return () => void (isWanted = false);
  }, [relief, width, height]);
  return <canvas ref={canvas} width={width} height={height} />;
}

const Line = memo(function Line(props: { points: readonly Point[]; isChosen: boolean }): ReactNode {
  const view = useView();
  const stride = Math.ceil(props.points.length / MOST_POINTS);
  const pixels = props.points
    .filter((_, index, all) => index % stride === 0 || index === all.length - 1)
    .map((point) => toMap(view, point))
    .map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`);
  return <polyline points={pixels.join(' ')} data-chosen={props.isChosen} />;
});

function OwnViewer(): ReactNode {
  const pose = useFrameValue(({ rig }) => rig.pose);
  return <Viewer label="Your view" colour={OWN_COLOUR} pose={pose} />;
}

/** A dot, and a fan for the way that it faces. One that is off the terrain waits at the edge. */
function Viewer({ label, colour, pose }: { label: string; colour: string; pose: CameraPose }): ReactNode {
  const view = useView();
  const { width, height } = sizeOf(view);
  const { x, y } = toMap(view, pose.eye);
  const place = `${clamp(x, 3, width - 3)} ${clamp(y, 3, height - 3)}`;
  return (
    <g
      role="img"
      aria-label={label}
      fill={colour}
      transform={`translate(${place}) rotate(${MathUtils.radToDeg(pose.heading)})`}
    >
      <path d="M0 0-11-19A22 22 0 0 1 11-19Z" opacity={0.35} />
      <circle r={3.5} stroke="#fff" strokeWidth={1.5} />
    </g>
  );
}

function sizeOf({ landscape: { field }, size }: View): { width: number; height: number } {
  const pixels = (metres: (grid: Grid) => number): number => Math.ceil((SIDE * metres(field)) / size);
  return { width: pixels(widthOf), height: pixels(depthOf) };
}

function toMap({ landscape: { field }, size }: View, { x, y }: Point): Point {
  return { x: (SIDE * (x - field.west)) / size, y: (SIDE * (field.south + depthOf(field) - y)) / size };
}
