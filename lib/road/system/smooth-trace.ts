import { between3, distance, type Point3 } from '../../geometry/point';
import { zoneIndexOf, type Land } from '../../land';
import { lowestGround } from '../../terrain/lowest-ground';
import type { RoutePoint } from '../road';

/** Metres between the points that are drawn. */
const STEP = 4;
/** How much of its bow a move keeps, tried in turn until it is clear of all that is barred. */
const BOWS = [1, 0.5, 0.25, 0];

/** A centripetal Catmull–Rom spline through a trace's nodes. Tunnels and bridges stay straight. */
export function smoothTrace(nodes: readonly RoutePoint[], land: Land, spacing = STEP): RoutePoint[] {
  const points: RoutePoint[] = nodes.slice(0, 1);
  for (let index = 1; index < nodes.length; index++) {
    const { kind } = nodes[index];
    const [from, to] = [nodes[index - 1], nodes[index]];
    const steps = Math.ceil(distance(from, to) / spacing);
    const shares = Array.from({ length: steps }, (_, step) => (step + 1) / steps);
    const bowed = (bow: number): Point3[] =>
      shares.map((share) => between3(between3(from, to, share), splineAt(nodes, index, share), bow));
    const bow =
      kind === 'road' ? BOWS.find((each) => each === 0 || isClear([from, ...bowed(each)], land)) : 0;
    for (const point of bowed(bow ?? 0)) {
      const last = points[points.length - 1];
      points.push({ ...point, kind, s: last.s + distance(last, point) });
    }
  }
  return points;
}

/** On the move that arrives at node `index`, as a cubic between the tangents at its ends. */
function splineAt(nodes: readonly RoutePoint[], index: number, share: number): Point3 {
  const [from, to] = [nodes[index - 1], nodes[index]];
  const span = Math.sqrt(distance(from, to));
  const valueOf = (axis: keyof Point3): number => {
    const pace = (move: number): number =>
      (nodes[move][axis] - nodes[move - 1][axis]) / Math.sqrt(distance(nodes[move - 1], nodes[move]));
    const tangentWith = (other: number): number => {
      if (other < 1 || other >= nodes.length) return pace(index);
      const otherSpan = Math.sqrt(distance(nodes[other - 1], nodes[other]));
      if (otherSpan === 0) return pace(index);
      // A structure cannot bend, so the road turns all the way to meet it.
      if (nodes[other].kind !== 'road') return (pace(other) * span) / otherSpan;
      return (pace(index) * otherSpan + pace(other) * span) / (span + otherSpan);
    };
    const rest = 1 - share;
    const bow =
      rest * (tangentWith(index - 1) - pace(index)) - share * (tangentWith(index + 1) - pace(index));
    return from[axis] + span * share * (pace(index) + rest * bow);
  };
  return { x: valueOf('x'), y: valueOf('y'), z: valueOf('z') };
}

function isClear(line: readonly Point3[], { field, zones, waterLevel = -Infinity }: Land): boolean {
  return line
    .slice(1)
    .every(
      (to, index) =>
        !zoneIndexOf(zones).barrier(line[index], to, 'road') &&
        lowestGround(field, line[index], to) >= waterLevel,
    );
}
