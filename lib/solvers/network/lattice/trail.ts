import type { Forest } from './forest';
import { linkThrough, startAt, type Link, type Step } from './link';

/** The way by which a search comes to a node that it starts from, or rides to along existing roads. */
export const NO_WAY = 0xffff;

/** The links along a search's trail. An existing road ends one link and begins the next. */
export function linksAlong(
  { graph, existing }: Forest,
  trail: readonly { node: number; way: number }[],
): Link[] {
  const pieces: Step[][] = [];
  trail.forEach(({ node, way }, index) => {
    if (way === NO_WAY) pieces.push([startAt(node)]);
    else pieces[pieces.length - 1].push(graph.step(trail[index - 1].node, node, graph.kindOf(way)));
    if (existing.groupAt[node] !== 0) pieces.push([startAt(node)]);
  });
  return pieces.filter((steps) => steps.length > 1).map((steps) => linkThrough(graph.moves, steps));
}
