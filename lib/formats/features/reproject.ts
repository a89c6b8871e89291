import { clipLine, clipRing } from '../../geometry/clip';
import { between, type Point } from '../../geometry/point';
import { boxAround, gapToSegment, type Box } from '../../geometry/segment';
import {
  isGeographic,
  isSameSystem,
  projectionBetween,
  type Crs,
  type Projection,
  type Transformation,
  type Transformer,
} from '../../terrain/crs';
import { boxOf, centreOf, depthOf, widthOf, type Grid } from '../../terrain/height-field';
import type { TerrainLayout } from '../../terrain/terrain';
import type { Feature } from './feature';

/** Gives the paths of each part of a feature that lies on or near the terrain, in the terrain's metres. */
export type Reprojector = (feature: Feature) => Point[][][];

/** An edge that is straight in its file curves on the terrain. It gets vertices until it is within this, m. */
const MOST_SAG = 0.5;
const MOST_HALVINGS = 10;
/** What lies further from the terrain than this share of its size, and these cells, is dropped before it is projected. */
const MARGIN = { share: 0.05, cells: 2 };
const OUTLINE_STEPS = 16;

export function reprojector(
  crs: Crs | null,
  { grid, frame }: TerrainLayout,
  transformer: Transformer,
): Reprojector {
  const { toGround, toFile } = projectionBetween(crs, frame.crs, transformer);
  const pathsOf = ({ paths }: Feature, shift = 0): Point[][] =>
    paths.map((path) => path.map(([x, y]) => ({ x: x + shift, y })));
  if (!crs || !frame.crs || isSameSystem(crs, frame.crs)) {
    return (feature) => [pathsOf(feature).map((path) => path.map(toGround))].filter(isFinitePart);
  }
  // A projection fails or folds far from its home, and a country's outline may reach so far.
  const middle = orNowhere(toFile)(centreOf(grid));
  const near = boxNear(grid, crs, projectionBetween(crs, frame.crs, transformer, middle.x));
  if (!near) return () => [];
  const turn = 360 / crs.unit;
  const shifts = isGeographic(crs) ? [0, turn, -turn] : [0];
  return (feature) =>
    shifts
      .flatMap((shift) => clipped(feature.kind, pathsOf(feature, shift), near))
      .map((paths) => paths.map((path) => densified(path, orNowhere(toGround))))
      .filter(isFinitePart);
}

/** The terrain and a margin, in the file's coordinates. Undefined where its system does not reach there. */
function boxNear(grid: Grid, crs: Crs, { toFile, toGround }: Projection): Box | undefined {
  const margin = MARGIN.cells * grid.spacing + MARGIN.share * Math.max(widthOf(grid), depthOf(grid));
  const { west, south, east, north } = boxOf(grid, margin);
  const outline = Array.from({ length: OUTLINE_STEPS + 1 }, (_, step) => step / OUTLINE_STEPS)
    .flatMap((share) => {
      const { x, y } = between({ x: west, y: south }, { x: east, y: north }, share);
      return [
        { x, y: south },
        { x, y: north },
        { x: west, y },
        { x: east, y },
      ];
    })
    .map(orNowhere(toFile));
  if (!isFinitePart([outline])) return undefined;
  const box = boxAround(outline, 0);
  if (!isGeographic(crs)) return box;
  const latitude = (Math.sign(box.north) * 90) / crs.unit;
  const pole = orNowhere(toGround)({ x: 0, y: latitude });
  const holdsPole = pole.x >= west && pole.x <= east && pole.y >= south && pole.y <= north;
  if (!holdsPole) return box;
  return {
    west: -180 / crs.unit,
    east: 180 / crs.unit,
    south: Math.min(box.south, latitude),
    north: Math.max(box.north, latitude),
  };
}

function clipped(kind: Feature['kind'], paths: Point[][], box: Box): Point[][][] {
  const { west, south, east, north } = boxAround(paths[0], 0);
  if (west > box.east || east < box.west || south > box.north || north < box.south) return [];
  if (west >= box.west && east <= box.east && south >= box.south && north <= box.north) return [paths];
  if (kind === 'line') return clipLine(paths[0], box).map((line) => [line]);
  const [outline, ...holes] = paths
    .map((ring) => clipRing(ring, box))
    .map((ring) => [...ring, ...ring.slice(0, 1)]);
  return outline.length > 3 ? [[outline, ...holes.filter((hole) => hole.length > 3)]] : [];
}

function densified(path: readonly Point[], toGround: Transformation): Point[] {
  const placed = [toGround(path[0])];
  const reach = (from: Point, to: Point, end: Point, halvings: number): void => {
    const middle = between(from, to, 0.5);
    const onGround = toGround(middle);
    const sags = gapToSegment(placed[placed.length - 1], end, onGround) > MOST_SAG;
    if (!sags || halvings === MOST_HALVINGS) return void placed.push(end);
    reach(from, middle, onGround, halvings + 1);
    reach(middle, to, end, halvings + 1);
  };
  for (let index = 1; index < path.length; index++)
    reach(path[index - 1], path[index], toGround(path[index]), 0);
  return placed;
}

function orNowhere(convert: Transformation): Transformation {
  return (point) => {
    try {
      return convert(point);
    } catch {
      return { x: NaN, y: NaN };
    }
  };
}

function isFinitePart(paths: readonly Point[][]): boolean {
  return paths.every((path) => path.every(({ x, y }) => Math.hypot(x, y) < 1e12));
}
