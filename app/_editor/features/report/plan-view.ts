import { clamp } from '@/lib/geometry/clamp';
import type { Point } from '@/lib/geometry/point';
import { boxAround } from '@/lib/geometry/segment';
import type { SystemId } from '@/lib/scenario/units';
import { centreOf, depthOf, widthOf, type HeightField } from '@/lib/terrain/height-field';
import { pixelsOf, Scale } from '../sheets/charts/scale';

/** CSS pixels. */
export const MAP = { width: 780, height: 580 };

export interface PlanView {
  x: Scale;
  y: Scale;
  /** The 5000 of 1 : 5000. */
  ratio: number;
}

const PIXELS_PER_METRE = 96 / 0.0254;
/** The share of the map that the lines may fill. */
const FILL = 0.86;
/** Times a power of ten. A US scale is so many feet to the inch, as an engineer's rule has them. */
const USUAL_SCALES: Record<SystemId, number[]> = {
  metric: [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10],
  us: [1, 1.5, 2, 3, 4, 5, 6, 8, 10].map((feet) => 12 * feet),
};
const LARGEST_SCALE = 500;
const MOST_COLUMNS = 520;

/** North up, at the largest usual scale that holds the points on paper that is `zoom` times as wide as A4. */
export function viewOf(
  points: readonly Point[],
  field: HeightField,
  system: SystemId,
  zoom: number,
): PlanView {
  const { west, east, south, north } = boxAround(points, 0);
  const pixelsPerMetre = PIXELS_PER_METRE / zoom;
  const needed = Math.max(
    LARGEST_SCALE,
    (Math.max((east - west) / MAP.width, (north - south) / MAP.height) * pixelsPerMetre) / FILL,
  );
  const scales = USUAL_SCALES[system];
  const power = 10 ** Math.floor(Math.log10(needed / scales[0]));
  const ratio = power * (scales.find((each) => each * power >= needed) ?? 10 * scales[0]);
  const span = (
    low: number,
    high: number,
    pixels: number,
    middle: number,
    side: number,
  ): [number, number] => {
    const half = (pixels * ratio) / pixelsPerMetre / 2;
    // As little as may be of the map lies off the terrain.
    const slack = Math.max(0, side / 2 - half);
    const onTerrain = clamp((low + high) / 2, middle - slack, middle + slack);
    const centre = clamp(onTerrain, high - FILL * half, low + FILL * half);
    return [centre - half, centre + half];
  };
  const middle = centreOf(field);
  return {
    x: new Scale(...span(west, east, MAP.width, middle.x, widthOf(field)), 0, MAP.width),
    y: new Scale(...span(south, north, MAP.height, middle.y, depthOf(field)), MAP.height, 0),
    ratio,
  };
}

export function pixelOf({ x, y }: PlanView, point: Point): Point {
  return { x: x.toPixel(point.x), y: y.toPixel(point.y) };
}

export function isOnMap({ x, y }: PlanView, point: Point): boolean {
  return point.x >= x.low && point.x <= x.high && point.y >= y.low && point.y <= y.high;
}

export function onMap({ x, y }: PlanView, points: readonly Point[]): string {
  return pixelsOf(
    x,
    y,
    points.map((point) => [point.x, point.y]),
  );
}

/** The samples under the map, thinned to what paper can show. */
export function groundIn({ x, y }: PlanView, field: HeightField): HeightField {
  const stride = Math.ceil((x.high - x.low) / field.spacing / MOST_COLUMNS);
  const range = ({ low, high }: Scale, origin: number, count: number): [first: number, count: number] => {
    const first = Math.max(0, Math.floor((low - origin) / field.spacing));
    const last = Math.min(count - 1, Math.ceil((high - origin) / field.spacing) + stride);
    return [first, Math.floor((last - first) / stride) + 1];
  };
  const [left, columns] = range(x, field.west, field.columns);
  const [bottom, rows] = range(y, field.south, field.rows);
  const heights = Float32Array.from(
    { length: columns * rows },
    (_, at) =>
      field.heights[
        (bottom + stride * Math.floor(at / columns)) * field.columns + left + stride * (at % columns)
      ],
  );
  const corner = { west: field.west + left * field.spacing, south: field.south + bottom * field.spacing };
  return { columns, rows, spacing: stride * field.spacing, ...corner, heights };
}
