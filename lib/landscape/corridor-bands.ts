import { boxAround } from '../geometry/segment';
import {
  overstepOf,
  pointsAt,
  type AreaGeometry,
  type Corridor,
  type Position,
  type ZoneGeometry,
} from '../land';
import type { NearBest } from '../solvers';
import { contourEdges } from '../terrain/contours';

/** Each cell is drawn in so many parts a side, which takes the steps off a band's edge. */
const FINER = 4;
/** Percent, for ground that no road within the widest margin reaches. */
const BEYOND = 45;

/** All the ground through which a road is at most `margin` percent dearer than the best, as strips side by side. */
export function bandWithin(
  { columns, rows, spacing, west, south, excess }: NearBest,
  margin: number,
): AreaGeometry {
  const at = (column: number, row: number): number => Math.min(BEYOND, excess[row * columns + column]);
  const between = (u: number, v: number): number => {
    const [column, row] = [Math.floor(u), Math.floor(v)];
    const along = (line: number): number =>
      at(column, line) + (u - column) * (at(column + 1, line) - at(column, line));
    return along(row) + (v - row) * (along(row + 1) - along(row));
  };
  const step = spacing / FINER;
  const [width, strips] = [FINER * (columns - 1), [] as Position[][]];
  for (let row = 0; row < FINER * (rows - 1); row++) {
    const [low, high] = [south + row * step, south + (row + 1) * step];
    for (let column = 0, first = -1; column <= width; column++) {
      const isIn = column < width && between((column + 0.5) / FINER, (row + 0.5) / FINER) <= margin;
      if (isIn && first < 0) first = column;
      if (isIn || first < 0) continue;
      const [left, right] = [west + first * step, west + column * step];
      strips.push([
        [left, low],
        [right, low],
        [right, high],
        [left, high],
        [left, low],
      ]);
      first = -1;
    }
  }
  return { type: 'Polygon', coordinates: strips };
}

/** Samples along the longer side of a strip, between which its edge is traced. */
const EDGE_SAMPLES = 300;

/** The outline of an area, or the edge of a strip as loose pieces. An offset line would tie loops in tight bends. */
export function edgesOfCorridor(corridor: Corridor): ZoneGeometry[] {
  const { geometry, width = 0 } = corridor;
  if (geometry.type === 'Polygon') return [geometry];
  const { west, south, east, north } = boxAround(pointsAt(geometry.coordinates), width);
  const spacing = Math.max(width / 8, Math.max(east - west, north - south) / EDGE_SAMPLES);
  if (spacing > width / 2) return [geometry];
  const [columns, rows] = [east - west, north - south].map((side) => Math.ceil(side / spacing) + 1);
  const heights = Float32Array.from(
    { length: columns * rows },
    (_, at) =>
      overstepOf(corridor, {
        x: west + (at % columns) * spacing,
        y: south + Math.floor(at / columns) * spacing,
      }).distance,
  );
  return contourEdges({ columns, rows, spacing, west, south, heights }, 0).map((edge) => ({
    type: 'LineString',
    coordinates: edge.map(({ x, y }) => [x, y]),
  }));
}
