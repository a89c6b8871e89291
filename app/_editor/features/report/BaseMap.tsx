import type { ReactNode } from 'react';
import { distance, type Point } from '@/lib/geometry/point';
import { paintRelief } from '@/lib/landscape/relief-map';
import { contoursOf } from '@/lib/terrain/contours';
import { depthOf, heightRange, widthOf, type HeightField } from '@/lib/terrain/height-field';
import type { Edge } from '@/lib/terrain/outlines';
import { formatNumber, useUnits, type Units } from '../../../_ui';
import { roundStep } from '../sheets/charts/scale';
import { MAP, onMap, type PlanView } from './plan-view';
import styles from './report.module.css';

const MOST_CONTOURS = 30;
const INDEX_EVERY = 5;
/** Pixels. */
const GRID_GAP = 130;
const LABEL_ROOM = 30;

interface BaseMapProps {
  view: PlanView;
  ground: HeightField;
  waterLevel?: number;
}

export function contourInterval(ground: HeightField, units: Units): number {
  const { min, max } = heightRange(ground);
  return roundStep((max - min) / MOST_CONTOURS, units.lengthSize);
}

/** Shaded relief, contours and the coordinate grid. */
export function BaseMap({ view, ground, waterLevel }: BaseMapProps): ReactNode {
  const units = useUnits();
  const { x, y } = view;
  const interval = contourInterval(ground, units);
  const contours = [...contoursOf(ground, interval)];
  const isIndex = (level: number): boolean => Math.round(level / interval) % INDEX_EVERY === 0;
  const indexContours = contours.filter(([level]) => isIndex(level));
  const half = ground.spacing / 2;
  return (
    <>
      <image
        href={reliefOf(ground, waterLevel)}
        preserveAspectRatio="none"
        opacity={0.62}
        width={(widthOf(ground) + ground.spacing) * x.pixelsPerUnit}
        height={(depthOf(ground) + ground.spacing) * y.pixelsPerUnit}
        transform={`translate(${x.toPixel(ground.west - half)} ${y.toPixel(ground.south - half)}) scale(1 -1)`}
      />
      {contours.map(([level, edges]) => (
        <path
          key={level}
          className={styles.contour}
          strokeWidth={isIndex(level) ? 0.9 : 0.35}
          d={edges.map((edge) => `M${onMap(view, edge)}`).join('')}
        />
      ))}
      {levelLabels(indexContours, view).map(({ level, at }) => (
        <text key={level} className={styles.level} {...at} dy="0.35em">
          {Math.round(units.toShown(level, 'm'))}
        </text>
      ))}
      {x.ticks(GRID_GAP, units.toStored(1, 'map m')).map((easting) => (
        <g key={easting} className={styles.gridLine} transform={`translate(${x.toPixel(easting)})`}>
          <line y2={MAP.height} />
          <text x={3} y={11}>
            {formatNumber(easting)} E
          </text>
        </g>
      ))}
      {y.ticks(GRID_GAP, units.toStored(1, 'map m')).map((northing) => (
        <g key={northing} className={styles.gridLine} transform={`translate(0 ${y.toPixel(northing)})`}>
          <line x2={MAP.width} />
          <text x={3} y={-3}>
            {formatNumber(northing)} N
          </text>
        </g>
      ))}
    </>
  );
}

/** Where each contour's level is written, in pixels. On a steep slope some have no room. */
function levelLabels(contours: [number, Edge[]][], { x, y }: PlanView): { level: number; at: Point }[] {
  // The lines run through the middle, so the levels are written towards a corner.
  const near = { x: x.toValue(0.3 * MAP.width), y: y.toValue(0.8 * MAP.height) };
  const labels: { level: number; at: Point }[] = [];
  for (const [level, edges] of contours) {
    const [place] = edges.reduce((a, b) => (distance(b[0], near) < distance(a[0], near) ? b : a));
    const at = { x: x.toPixel(place.x), y: y.toPixel(place.y) };
    if (labels.every((other) => distance(other.at, at) > LABEL_ROOM)) labels.push({ level, at });
  }
  return labels;
}

function reliefOf(ground: HeightField, waterLevel?: number): string {
  const { width, height, pixels } = paintRelief(ground, Infinity, waterLevel);
  const [cells, smooth] = [1, Math.ceil((2 * MAP.width) / Math.max(width, height))].map((zoom) =>
    Object.assign(document.createElement('canvas'), { width: zoom * width, height: zoom * height }),
  );
  cells.getContext('2d')?.putImageData(new ImageData(pixels, width), 0, 0);
  // PDF viewers enlarge a small picture as squares.
  smooth.getContext('2d')?.drawImage(cells, 0, 0, smooth.width, smooth.height);
  return smooth.toDataURL();
}
