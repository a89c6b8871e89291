import { distance } from '../../geometry/point';
import { MinHeap } from '../../queue/min-heap';
import { isRoad, otherEnd, type Edge, type Junction, type StreetGraph } from './street-graph';

/** The quickest way from a junction to the centre. */
export interface PathToCentre {
  /** Metres, of which those on main streets and roads count less. */
  remoteness: number;
  /** The first edge of the way. Absent at the centre, and where a road leads there. */
  edge?: Edge;
}

const EFFORT = { main: 0.8, road: 0.8, highway: 0.8, lane: 1, barrier: Infinity };

export function pathsToCentre({ edges }: StreetGraph, centre: Junction): Map<Junction, PathToCentre> {
  const ways = new Map<Junction, PathToCentre>();
  const met: Junction[] = [];
  const queue = new MinHeap();
  function meet(junction: Junction, way: PathToCentre): void {
    if (way.remoteness >= (ways.get(junction)?.remoteness ?? Infinity)) return;
    ways.set(junction, way);
    queue.push(way.remoteness, met.push(junction) - 1);
  }
  meet(centre, { remoteness: 0 });
  // A road may come to the centre by a bridge or a cutting, which the graph does not hold.
  for (const { a } of edges.filter(isRoad)) meet(a, { remoteness: 2 * distance(a, centre) });
  while (queue.size > 0) {
    const remoteness = queue.leastKey;
    const junction = met[queue.pop()];
    for (const edge of junction.edges)
      meet(otherEnd(edge, junction), {
        remoteness: remoteness + EFFORT[edge.kind] * distance(edge.a, edge.b),
        edge,
      });
  }
  return ways;
}

/** The streets with a building on them, those that lead there, and the short links that close their blocks. */
export function streetsInUse(
  graph: StreetGraph,
  ways: Map<Junction, PathToCentre>,
  fronted: readonly Edge[],
): Edge[] {
  const used = new Set(fronted);
  const builtUp = new Set(fronted.flatMap(({ a, b }) => [a, b]));
  const reached = new Set<Junction>();
  for (let junction of builtUp) {
    while (!reached.has(junction)) {
      reached.add(junction);
      const edge = ways.get(junction)?.edge;
      if (!edge) break;
      used.add(edge);
      junction = otherEnd(edge, junction);
    }
  }
  const isHeld = (end: Junction): boolean =>
    builtUp.has(end) || end.edges.some(({ kind }) => kind === 'road');
  return graph.edges.filter(
    (edge) => edge.kind !== 'road' && (used.has(edge) || (isHeld(edge.a) && isHeld(edge.b))),
  );
}
