import { between3, distance, type Point3 } from '../geometry/point';
import type { Land, Position } from '../land';
import type { Network } from '../solvers';
import { lineOfDesign, lineOfTrace, type BuiltLine, type RoutePoint } from '../road';
import { heightAt, type HeightField } from '../terrain/height-field';

/** Metres between the surfaces of roads that meet. Two in one plane would flicker through each other. */
const LAYER = 0.03;
const EXISTING = { width: 6, cutSlope: 1, fillSlope: 1.5, isPaved: true };
/** Metres between the points of an existing road, at least. */
const STEP = 8;
const EXISTING_LAYERS = 3;

/** One line for each branch. Those that share a node overlap there, each a little above the last. */
export function linesOfBranches(
  { nodes, branches }: Network,
  land: Land,
  section: Parameters<typeof lineOfDesign>[1],
): BuiltLine[] {
  const layersAt = nodes.map(() => new Set<number>());
  return branches.map(({ from, to, points, road }) => {
    const line = road ? lineOfDesign(road, section) : lineOfTrace(points, land);
    // Running on past the node closes the wedge that is left on the outside of a bend.
    const [before, after] = [from, to].map((node) => (layersAt[node].size === 1 ? line.width / 2 : 0));
    let layer = 1;
    while (layersAt[from].has(layer) || layersAt[to].has(layer)) layer++;
    for (const node of [from, to]) layersAt[node].add(layer);
    const lifted = line.points.map((point) => ({ ...point, z: point.z + layer * LAYER }));
    return { ...line, points: lengthened(lifted, before, after) };
  });
}

function lengthened(points: RoutePoint[], before: number, after: number): RoutePoint[] {
  if (points.length < 2) return points;
  const beyond = (end: RoutePoint, next: RoutePoint, metres: number): RoutePoint[] =>
    metres > 0 && end.kind === 'road' && next.kind === 'road' && distance(end, next) > 0
      ? [{ ...end, ...between3(end, next, -metres / distance(end, next)), z: end.z }]
      : [];
  const last = points.length - 1;
  return measured([
    ...beyond(points[0], points[1], before),
    ...points,
    ...beyond(points[last], points[last - 1], after),
  ]);
}

function measured(points: readonly Omit<RoutePoint, 's'>[]): RoutePoint[] {
  let s = 0;
  return points.map((point, index) => ({
    ...point,
    s: (s += distance(points[Math.max(0, index - 1)], point)),
  }));
}

/**
 * A road that is there already, laid on the ground and just under any branch. `index` is its place among
 * such roads. Only its longest part on the terrain is built, and it is undefined where it has none.
 */
export function lineOfExisting(
  field: HeightField,
  coordinates: readonly Position[],
  index: number,
): BuiltLine | undefined {
  const sunk = ((index % EXISTING_LAYERS) * LAYER) / 2;
  const step = Math.max(STEP, field.spacing / 2);
  const parts: Point3[][] = [[]];
  const corners = coordinates.map(([x, y]) => ({ x, y, z: 0 }));
  corners.forEach((to, at) => {
    const from = corners[at - 1] ?? to;
    // A line far longer than the terrain still gets a bounded number of points.
    const steps =
      at === 0 ? 1 : Math.min(4 * (field.columns + field.rows), Math.ceil(distance(from, to) / step));
    for (let count = 1; count <= steps; count++) {
      const { x, y } = between3(from, to, count / steps);
      const [z, part] = [heightAt(field, x, y) - sunk, parts[parts.length - 1]];
      if (!Number.isNaN(z)) part.push({ x, y, z });
      else if (part.length > 0) parts.push([]);
    }
  });
  const longest = parts.reduce((best, part) => (part.length > best.length ? part : best));
  if (longest.length < 2) return undefined;
  return { ...EXISTING, points: measured(longest.map((point) => ({ ...point, kind: 'road' }))) };
}
