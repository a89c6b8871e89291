import type { StretchKind } from '../../../land';
import type { MoveGraph } from '../../trace/move-graph';

/** A lattice node, with the move that arrives at it. The first step of a link is a free `road`. */
export interface Step {
  node: number;
  kind: StretchKind;
  cost: number;
}

/** A branch while it is being laid out. It never changes. */
export interface Link {
  readonly steps: readonly Step[];
  /** With its turns. Infinity where one is barred. */
  readonly cost: number;
  /** It comes from the network before an edit, and is not to be improved. */
  readonly isKept: boolean;
}

export function linkThrough(
  { lattice, directions }: MoveGraph,
  steps: readonly Step[],
  isKept = false,
): Link {
  let cost = 0;
  let before = directions.none;
  for (let index = 1; index < steps.length; index++) {
    const [from, to] = [steps[index - 1].node, steps[index].node];
    const direction = directions.nearest(lattice.offsetBetween(from, to));
    cost += directions.turnCosts[before * directions.count + direction] + steps[index].cost;
    before = direction;
  }
  return { steps, cost, isKept };
}

export function startAt(node: number): Step {
  return { node, kind: 'road', cost: 0 };
}

export function endsOfLink({ steps }: Link): [number, number] {
  return [steps[0].node, steps[steps.length - 1].node];
}

/** The two links on either side of one of its inner steps. */
export function splitLink(moves: MoveGraph, { steps, isKept }: Link, at: number): Link[] {
  const halves = [steps.slice(0, at + 1), [startAt(steps[at].node), ...steps.slice(at + 1)]];
  return halves.map((half) => linkThrough(moves, half, isKept));
}

/** One link from two that end on a node, the cheaper way round. */
export function joinLinks(moves: MoveGraph, a: Link, b: Link, node: number): Link {
  const arriving = a.steps[0].node === node ? reversed(a.steps) : a.steps;
  const leaving = b.steps[0].node === node ? b.steps : reversed(b.steps);
  const steps = [...arriving, ...leaving.slice(1)];
  const link = linkThrough(moves, steps, a.isKept && b.isKept);
  if (moves.directions.isReversible || moves.spans.length === 0) return link;
  const back = linkThrough(moves, reversed(steps), link.isKept);
  return back.cost < link.cost ? back : link;
}

export function totalCost(links: readonly { cost: number }[]): number {
  return links.reduce((sum, { cost }) => sum + cost, 0);
}

function reversed(steps: readonly Step[]): Step[] {
  return steps.map(({ node }, index) => ({ ...(steps[index + 1] ?? startAt(node)), node })).reverse();
}
