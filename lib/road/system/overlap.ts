import { searchAround, segmentTree } from '../../geometry/box-tree';
import { between3, distance } from '../../geometry/point';
import { nearestShare } from '../../geometry/segment';
import { perObject } from '../../per-object';
import type { RoutePoint } from '../road';
import { CROSSING_HEADROOM } from '../standard';
import { SLOPE_REACH } from '../template';
import type { BuiltLine } from './built-line';

/** Metres of ground that two roads keep between their edges. */
const MARGIN = 2;
/** Metres from a junction within which its roads may share ground, and by which their levels may differ there. */
const JUNCTION_REACH = 120;
const JUNCTION_STEP = 3;

const treeOf = perObject(({ points }: BuiltLine) => segmentTree(points));
/** Kept for each pair, so that one changed line among many costs only its own comparisons. */
const verdicts = new WeakMap<BuiltLine, WeakMap<BuiltLine, boolean>>();

/** In order, each line that overlaps none which was taken before it. */
export function linesApart(lines: readonly BuiltLine[]): BuiltLine[] {
  const taken: BuiltLine[] = [];
  for (const line of lines) if (!taken.some((other) => overlap(line, other))) taken.push(line);
  return taken;
}

/** Those of `lines` that overlap none of `taken`. They may overlap each other, as a network's branches do. */
export function linesClearOf(taken: readonly BuiltLine[], lines: readonly BuiltLine[]): BuiltLine[] {
  return lines.filter((line) => !taken.some((other) => overlap(line, other)));
}

function overlap(line: BuiltLine, other: BuiltLine): boolean {
  const known = verdicts.get(line) ?? new WeakMap<BuiltLine, boolean>();
  const verdict = known.get(other) ?? sharesGround(line, other);
  verdicts.set(line, known.set(other, verdict));
  return verdict;
}

/** Anywhere but at a junction, which is where one of them ends on the other. */
function sharesGround(line: BuiltLine, other: BuiltLine): boolean {
  if (line.points.length < 2 || other.points.length < 2) return false;
  const abreast = (line.width + other.width) / 2 + MARGIN;
  const steepest = Math.max(line.cutSlope, other.cutSlope);
  const endsOn = ({ points }: BuiltLine, through: BuiltLine): RoutePoint[] =>
    [points[0], points[points.length - 1]].filter((end) =>
      placesNear(through, end, abreast).some(({ z }) => Math.abs(z - end.z) <= JUNCTION_STEP),
    );
  const junctions = [...endsOn(line, other), ...endsOn(other, line)];
  const clash = (a: RoutePoint, b: RoutePoint): boolean => {
    const [lower, upper] = a.z < b.z ? [a, b] : [b, a];
    const rise = upper.z - lower.z;
    if (lower.kind === 'tunnel' || upper.kind === 'bridge')
      return rise < CROSSING_HEADROOM && distance(a, b) < abreast;
    return distance(a, b) < abreast + rise / steepest;
  };
  // A short line would otherwise lie wholly within its junctions' reach.
  const reach = Math.min(
    JUNCTION_REACH,
    ...[line, other].map(({ points }) => points[points.length - 1].s / 3),
  );
  return line.points.some(
    (point) =>
      junctions.every((junction) => distance(junction, point) > reach) &&
      placesNear(other, point, abreast + SLOPE_REACH).some((place) => clash(point, place)),
  );
}

/** The nearest place to `point` of each piece of the line that comes within `reach`. */
function placesNear(line: BuiltLine, point: RoutePoint, reach: number): RoutePoint[] {
  return searchAround(treeOf(line), point, reach)
    .map((index) => {
      const [from, to] = [line.points[index], line.points[index + 1]];
      return { ...to, ...between3(from, to, nearestShare(from, to, point.x, point.y)) };
    })
    .filter((place) => distance(place, point) <= reach);
}
