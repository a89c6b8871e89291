import type { Heuristic, Search, SearchSpace } from './search';
import { NO_LABEL } from './states';
import { legAt, type Stop } from './stops';

/** The base price of a straight line through the stops that are left. */
export function straightLine({ lattice, moves }: SearchSpace, stops: readonly Stop[]): Heuristic {
  return (leg, node) => {
    const { x, y } = lattice.nodes[node];
    const next = stops[leg + 1];
    const direct = Math.sqrt((next.x - x) ** 2 + (next.y - y) ** 2);
    return moves.base * (Math.max(0, direct - next.tolerance) + next.remaining);
  };
}

/**
 * Reads the cost to the goal from a search that ran back from it with free turns. That search keeps one level
 * in a band, so this is a close estimate and not a bound.
 */
export function heuristicFrom(
  space: SearchSpace,
  backward: Search,
  backStops: readonly Stop[],
  weight: number,
): Heuristic {
  const { labels, frontier } = backward;
  const toStart = straightLine(space, backStops);
  const lastBand = space.bands.count - 1;
  // A search that ran out has no frontier, though a level that it never held may still lead to the goal.
  const beyond = Math.min(frontier, 3 * labels.cost[backward.arrival]);
  const costAt = (leg: number, node: number, band: number): number => {
    const label = backward.labelAt(leg, node, Math.max(0, Math.min(lastBand, band)));
    return label === NO_LABEL ? Infinity : labels.cost[label];
  };
  return (forwardLeg, node, band) => {
    // Within a via point's tolerance, each search has already passed it.
    const leg = legAt(backStops, backStops.length - 2 - forwardLeg, space.lattice.nodes[node]);
    let cost = costAt(leg, node, band);
    if (cost === Infinity) cost = 1.03 * Math.min(costAt(leg, node, band - 1), costAt(leg, node, band + 1));
    return weight * Math.min(cost, beyond - toStart(leg, node, band));
  };
}
