import { Maximize2, ZoomIn, ZoomOut } from 'lucide-react';
import {
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { CHART_KEYS, cursorOn, zoomedReach } from '@/lib/editor/charts';
import type { Unit } from '@/lib/scenario/units';
import { runShortcut } from '@/lib/shortcuts';
import { IconButton, useUnits } from '../../../../_ui';
import { useEditor, useEditorState } from '../../../context';
import styles from './charts.module.css';
import { Scale } from './scale';

/** Pixels round the plot, for the axes' labels. */
const MARGIN = { left: 64, right: 20, bottom: 18 };
export const STATION_GAP = 64;
const SMALLEST_PLOT = 60;

/** Pixels that a label needs above its middle. */
const HALF_LABEL = 5;

/** The room above the station axis. */
export interface Plot {
  x: Scale;
  height: number;
}

interface StationChartProps {
  label: string;
  length: number;
  /** The line above the plot. */
  caption: ReactNode;
  /** SVG. */
  draw(plot: Plot): ReactNode;
  /** Buttons over the plot. */
  overlay?(plot: Plot): ReactNode;
  onDoubleClick?(s: number): void;
}

/** A chart along the road. All of them share one cursor and one zoom. */
export function StationChart({
  label,
  length,
  caption,
  draw,
  overlay,
  onDoubleClick,
}: StationChartProps): ReactNode {
  const editor = useEditor();
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const zoom = useEditorState((state) => state.zoom);
  const plot = useMemo((): Plot | null => {
    if (!size || size.width < MARGIN.left + MARGIN.right + SMALLEST_PLOT) return null;
    const { from, to } = zoomedReach(zoom, length);
    const x = new Scale(from, to, MARGIN.left, size.width - MARGIN.right);
    return { x, height: size.height - MARGIN.bottom };
  }, [size, zoom, length]);

  return (
    <div className={styles.chart}>
      <header>
        {caption}
        <IconButton icon={ZoomIn} label="Zoom in" onClick={() => editor.charts.zoomBy(length, 1 / 2)} />
        <IconButton
          icon={ZoomOut}
          label="Zoom out"
          disabled={!zoom}
          onClick={() => editor.charts.zoomBy(length, 2)}
        />
        <IconButton
          icon={Maximize2}
          label="Show the whole length"
          disabled={!zoom}
          onClick={() => editor.charts.zoomOut()}
        />
      </header>
      <div ref={frame} className={styles.frame}>
        {plot && (
          <>
            <svg aria-hidden>
              <StationAxis plot={plot} />
              {draw(plot)}
            </svg>
            <Cursor label={label} length={length} plot={plot} onDoubleClick={onDoubleClick} />
            {overlay?.(plot)}
          </>
        )}
      </div>
    </div>
  );
}

/** Shows only what lies between the plot's sides. */
export function Clipped({ plot: { x, height }, children }: { plot: Plot; children: ReactNode }): ReactNode {
  const box = { x: x.lowPixel, width: x.highPixel - x.lowPixel, height: Math.max(1, height) };
  return (
    <svg {...box} viewBox={`${box.x} 0 ${box.width} ${box.height}`}>
      {children}
    </svg>
  );
}

export function StationAxis({ plot: { x, height } }: { plot: Plot }): ReactNode {
  const units = useUnits();
  return x.ticks(STATION_GAP, units.lengthSize).map((s) => (
    <g key={s} transform={`translate(${x.toPixel(s)})`}>
      <line className={styles.grid} y2={height + 3} />
      <text y={height + 14} textAnchor="middle">
        {units.station(s)}
      </text>
    </g>
  ));
}

type CursorProps = Pick<StationChartProps, 'label' | 'length' | 'onDoubleClick'> & { plot: Plot };

/** Lies over the plot and takes its input, so that a moving cursor draws nothing else again. */
function Cursor({ label, length, plot: { x, height }, onDoubleClick }: CursorProps): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const cursor = useEditorState((state) => cursorOn(state, length));
  const pannedFrom = useRef<number>(null);
  const stationAt = ({ clientX, currentTarget }: MouseEvent): number =>
    x.toValue(x.lowPixel + clientX - currentTarget.getBoundingClientRect().left);

  function press(event: PointerEvent): void {
    pannedFrom.current = event.clientX;
    event.currentTarget.setPointerCapture(event.pointerId);
    editor.charts.moveCursor(length, stationAt(event));
  }

  function move(event: PointerEvent): void {
    if (pannedFrom.current === null || !editor.state.zoom)
      return editor.charts.moveCursor(length, stationAt(event));
    editor.charts.panBy(length, (pannedFrom.current - event.clientX) / x.pixelsPerUnit);
    pannedFrom.current = event.clientX;
  }

  return (
    <div
      className={styles.cursor}
      style={{ left: x.lowPixel, width: x.highPixel - x.lowPixel, height }}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={Math.round(length)}
      aria-valuenow={Math.round(cursor)}
      aria-valuetext={`Station ${units.station(cursor)}`}
      onPointerDown={press}
      onPointerMove={move}
      onLostPointerCapture={() => (pannedFrom.current = null)}
      onWheel={(event) => {
        editor.charts.zoomBy(length, 2 ** (event.deltaY / 300), stationAt(event));
        editor.charts.panBy(length, event.deltaX / x.pixelsPerUnit);
      }}
      onDoubleClick={(event) => onDoubleClick?.(stationAt(event))}
      onKeyDown={(event) => runShortcut(CHART_KEYS, event, { editor, length })}
    >
      {cursor >= x.low && cursor <= x.high && <i style={{ left: x.toPixel(cursor) - x.lowPixel }} />}
    </div>
  );
}

interface ValueAxisProps {
  x: Scale;
  y: Scale;
  unit: Unit;
  /** Where the figures leave no room for it. */
  omitsUnit?: boolean;
}

export function ValueAxis({ x, y, unit, omitsUnit }: ValueAxisProps): ReactNode {
  const units = useUnits();
  return y
    .ticks(24, units.toStored(1, unit))
    .filter((value) => y.toPixel(value) > HALF_LABEL && y.toPixel(value) < y.lowPixel - HALF_LABEL)
    .map((value) => (
      <g key={value} transform={`translate(0 ${y.toPixel(value)})`}>
        <line className={styles.grid} x1={x.lowPixel - 3} x2={x.highPixel} />
        <text x={x.lowPixel - 6} dy="0.35em" textAnchor="end">
          {units.number(value, unit).replace('-', '−')} {!omitsUnit && units.symbol(unit)}
        </text>
      </g>
    ));
}

export interface Size {
  width: number;
  height: number;
}

/** Null until the element has been laid out. */
export function useSize(element: RefObject<HTMLElement | null>): Size | null {
  const [size, setSize] = useState<Size | null>(null);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: contentRect.width, height: contentRect.height }),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return size;
}
