import { clamp } from '../geometry/clamp';
import { distance, type Point } from '../geometry/point';
import type { Box } from '../geometry/segment';

/** Tie points along each side of the lattice. The polynomial through them has one degree less. */
export const TIE_SIDE = 5;

/** Where a lattice over a box of one grid lies in another. Between them, a polynomial stands in for PROJ. */
export interface TiePoints {
  box: Box;
  /** Row by row from the south-west. */
  points: Point[];
  /** The most that the polynomial missed PROJ by, between the points, m. */
  residual: number;
}

const LAST = TIE_SIDE - 1;
const NODES = Array.from({ length: TIE_SIDE }, (_, node) => node);
const NEWTON_STEPS = 12;
const CLOSE_ENOUGH = 1e-6;

export function tiePointsOver(box: Box, convert: (point: Point) => Point): TiePoints {
  const at = (column: number, row: number): Point => ({
    x: box.west + ((box.east - box.west) * column) / LAST,
    y: box.south + ((box.north - box.south) * row) / LAST,
  });
  const points = NODES.flatMap((row) => NODES.map((column) => convert(at(column, row))));
  const middles = NODES.slice(1).flatMap((row) =>
    NODES.slice(1).map((column) => at(column - 0.5, row - 0.5)),
  );
  const misses = middles.map((middle) => distance(convert(middle), throughTies({ box, points }, middle)));
  return { box, points, residual: Math.max(...misses) };
}

export function throughTies(ties: Omit<TiePoints, 'residual'>, { x, y }: Point): Point {
  const { west, south, east, north } = ties.box;
  // A polynomial soon runs wild outside its box, so the way from the box onwards is taken as linear.
  const inside = { x: clamp(x, west, east), y: clamp(y, south, north) };
  const across = lagrangeWeights((LAST * (inside.x - west)) / (east - west));
  const up = lagrangeWeights((LAST * (inside.y - south)) / (north - south));
  const [perX, perY] = slopesOf(ties);
  const result = {
    x: (x - inside.x) * perX.x + (y - inside.y) * perY.x,
    y: (x - inside.x) * perX.y + (y - inside.y) * perY.y,
  };
  ties.points.forEach((point, index) => {
    const weight = across[index % TIE_SIDE] * up[Math.floor(index / TIE_SIDE)];
    result.x += weight * point.x;
    result.y += weight * point.y;
  });
  return result;
}

/** The inverse of `throughTies`, by Newton's method with the mean slopes. */
export function backThroughTies(ties: TiePoints, target: Point): Point {
  const [perX, perY] = slopesOf(ties);
  const area = perX.x * perY.y - perX.y * perY.x;
  const point = { x: ties.box.west, y: ties.box.south };
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const reached = throughTies(ties, point);
    if (distance(reached, target) < CLOSE_ENOUGH) break;
    const [east, north] = [target.x - reached.x, target.y - reached.y];
    point.x += (east * perY.y - north * perY.x) / area;
    point.y += (north * perX.x - east * perX.y) / area;
  }
  return point;
}

/** What a metre in x, and one in y, become along the lattice's middle row and column. */
function slopesOf({ box, points }: Omit<TiePoints, 'residual'>): [Point, Point] {
  const middle = LAST / 2;
  const slope = (from: number, to: number, length: number): Point => ({
    x: (points[to].x - points[from].x) / length,
    y: (points[to].y - points[from].y) / length,
  });
  return [
    slope(middle * TIE_SIDE, middle * TIE_SIDE + LAST, box.east - box.west),
    slope(middle, LAST * TIE_SIDE + middle, box.north - box.south),
  ];
}

function lagrangeWeights(place: number): number[] {
  return NODES.map((node) =>
    NODES.reduce(
      (weight, other) => (other === node ? weight : (weight * (place - other)) / (node - other)),
      1,
    ),
  );
}
