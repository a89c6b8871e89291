import { between3, distance, type Point, type Point3 } from '../../geometry/point';
import { gapBetween, gapToSegment } from '../../geometry/segment';
import { simplified } from '../../geometry/simplify';
import type { Land } from '../../land';
import { heightAt, type HeightField } from '../../terrain/height-field';
import type { BuiltLine } from '../../road';
import type { Street } from '../model/town-plan';
import { isRoad, junctionAt, type EdgeKind, type Junction, type StreetGraph } from './street-graph';

/** What is there before a town is built, apart from the land's buildings. */
export interface Existing {
  roads: readonly BuiltLine[];
  /** Roads that are only planned. The town builds its part of them as main streets. */
  highways?: readonly BuiltLine[];
  /** Of other towns. */
  streets: readonly Street[];
}

/** Metres. A road further above or below the ground than this cannot be joined. */
const AT_GRADE = 1.5;
/** Metres that a road's straight pieces may stray from it. They are that much wider on each side. */
const STRAY = 0.8;
const WALL_CLEARANCE = 3;
const LONGEST_PIECE = 35;
/** Metres. Ends of roads that lie closer are one junction. */
const SAME_PLACE = 0.5;

/** Puts what lies within `reach` of the centre into the graph. */
export function layExisting(
  graph: StreetGraph,
  { field, buildings = [] }: Land,
  { roads, highways = [], streets }: Existing,
  centre: Point,
  reach: number,
): void {
  for (const road of [...roads, ...highways]) {
    const kind = highways.includes(road) ? 'highway' : 'road';
    for (const run of runsOf(road, field)) {
      const pairs = run.points.map(({ x, y }) => [x, y] as const);
      const corners = simplified(pairs, STRAY).map(([x, y]) => ({ x, y, z: 0 }));
      const points = inShortPieces(corners, LONGEST_PIECE);
      points.slice(1).forEach((b, index) => {
        const a = points[index];
        if (gapToSegment(a, b, centre) > reach) return;
        if (run.isJoinable) layRoad(graph, a, b, kind, run.width + 2 * STRAY);
        else graph.bar(a, b, run.width + 2 * STRAY);
      });
    }
  }
  for (const { from, to, width } of streets) if (distance(from, centre) < reach) graph.bar(from, to, width);
  for (const corners of buildings.filter(([first]) => distance(first, centre) < reach))
    corners.forEach((corner, index) =>
      graph.bar(corner, corners[(index + 1) % corners.length], WALL_CLEARANCE),
    );
}

interface Run {
  points: Point[];
  /** With its earthworks. */
  width: number;
  isJoinable: boolean;
}

/** The stretches of a road that are in the open, parted wherever their earthworks change by a step. */
function runsOf({ points, width, cutSlope, fillSlope }: BuiltLine, field: HeightField): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;
  points.slice(1).forEach((to, index) => {
    if (to.kind === 'tunnel') return (run = undefined);
    const pieces = inShortPieces([points[index], to], 10);
    pieces.slice(1).forEach((end, at) => {
      const rise = end.z - heightAt(field, end.x, end.y) || 0;
      const isJoinable = to.kind === 'road' && Math.abs(rise) <= AT_GRADE;
      const height = to.kind === 'bridge' ? AT_GRADE : AT_GRADE * Math.ceil(Math.abs(rise) / AT_GRADE);
      const verge = isJoinable ? 1 : height * (rise > 0 ? fillSlope : cutSlope);
      if (run?.isJoinable !== isJoinable || run.width !== width + 2 * verge)
        runs.push((run = { points: [pieces[at]], width: width + 2 * verge, isJoinable }));
      run.points.push(end);
    });
  });
  return runs;
}

function inShortPieces(points: readonly Point3[], longest: number): Point3[] {
  return points.flatMap((to, index) => {
    if (index === 0) return [to];
    const count = Math.ceil(distance(points[index - 1], to) / longest);
    return Array.from({ length: count }, (_, part) => between3(points[index - 1], to, (part + 1) / count));
  });
}

/** A piece that would cross another road is a barrier, so that the graph stays planar. */
function layRoad(graph: StreetGraph, from: Point, to: Point, kind: EdgeKind, width: number): void {
  const near = graph.near([from, to], SAME_PLACE).filter(isRoad);
  const [a, b] = [from, to].map(
    (point): Junction =>
      near.flatMap((edge) => [edge.a, edge.b]).find((end) => distance(end, point) < SAME_PLACE) ??
      junctionAt(point),
  );
  const crosses = near.some((edge) => {
    const shared = [edge.a, edge.b].filter((end) => end === a || end === b).length;
    return shared === 2 || (shared === 0 && gapBetween(a, b, edge.a, edge.b) === 0);
  });
  if (crosses || distance(a, b) < SAME_PLACE) graph.bar(from, to, width);
  else graph.link(a, b, kind, width);
}
