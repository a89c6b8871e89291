import { headingOf } from '../../geometry/angle';
import { otherEnd, type Edge, type Junction } from '../streets/street-graph';

/** One side of a street: that on the left, going from one end to the other. */
export interface Kerb {
  edge: Edge;
  from: Junction;
  to: Junction;
}

/** A face of the street graph, as the kerbs round it. The open country round a town is one too. */
export type Block = Kerb[];

/** Walks round each face, by always taking the sharpest turn to the left. */
export function blocksOf(edges: readonly Edge[]): Block[] {
  const fans = new Map<Junction, Edge[]>();
  function leftmostAfter(edge: Edge, junction: Junction): Edge {
    const headingAlong = (each: Edge): number => headingOf(junction, otherEnd(each, junction));
    const fan = fans.get(junction) ?? junction.edges.toSorted((a, b) => headingAlong(b) - headingAlong(a));
    fans.set(junction, fan);
    return fan[(fan.indexOf(edge) + 1) % fan.length];
  }

  const [forwards, backwards] = [new Set<Edge>(), new Set<Edge>()];
  function walk(edge: Edge, from: Junction): Block {
    const block: Block = [];
    for (;;) {
      const walked = from === edge.a ? forwards : backwards;
      if (walked.has(edge)) return block;
      walked.add(edge);
      const to = otherEnd(edge, from);
      block.push({ edge, from, to });
      [edge, from] = [leftmostAfter(edge, to), to];
    }
  }
  return edges
    .flatMap((edge) => [walk(edge, edge.a), walk(edge, edge.b)])
    .filter((block) => block.length > 0);
}
