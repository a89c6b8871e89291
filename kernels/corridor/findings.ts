// What a finished search has found, written into the host's arrays.
import { Label, NO_LABEL } from './labels';
import { Search } from './search';

/** Metres of level that a finished road takes up for nothing. */
const SMALL_STEP = 2.0;

/** Infinity where it did not arrive. */
export function costOf(search: Search): f64 {
  return search.arrival === NO_LABEL ? Infinity : search.arrival.cost;
}

export function movesIn(search: Search): i32 {
  return search.arrival.steps;
}

export function writePath(search: Search, nodes: StaticArray<i32>, levels: StaticArray<f64>): void {
  for (let label: Label = search.arrival; label !== NO_LABEL; label = label.parent) {
    nodes[label.steps] = label.node;
    levels[label.steps] = label.level;
  }
}

/** Marks the nodes that it reached on the last leg that it came to, and returns that leg. */
export function markReached(search: Search, marks: StaticArray<u8>): i32 {
  const start = search.stops.all[0].node;
  const firstLeg = search.stops.legAt(0, start);
  let leg = search.stops.lastLeg;
  while (leg > firstLeg && search.states[leg].isEmpty) leg--;
  const states = search.states[leg];
  for (let at = 0; at < states.places; at++)
    if (states.labelAt(at) !== NO_LABEL) marks[at / search.space.bands.count] = 1;
  if (leg === firstLeg) marks[start] = 1;
  return leg;
}

/** For each node, the least cost from the start to it and on to the goal. Both searches have free turns. */
export function writeCostsThrough(forward: Search, backward: Search, costs: StaticArray<f64>): void {
  const bands = forward.space.bands.count;
  const lastLeg = forward.stops.lastLeg;
  // Two halves that meet at different levels need the road that it takes to climb from one to the other.
  const perRise = forward.arrival.cost / forward.arrival.along / forward.space.rules.steepest / 2;
  costs.fill(Infinity);
  for (let leg = 0; leg <= lastLeg; leg++) {
    for (let at = 0; at < forward.states[leg].places; at++) {
      const label = forward.states[leg].labelAt(at);
      if (label === NO_LABEL) continue;
      const band = at % bands;
      // Within a via point's tolerance, each search has already passed it.
      for (let backLeg = lastLeg - leg; backLeg <= min(lastLeg, lastLeg - leg + 1); backLeg++) {
        for (let near = max(0, band - 1); near <= min(bands - 1, band + 1); near++) {
          const other = backward.labelAt(backLeg, label.node, near);
          if (other === NO_LABEL) continue;
          const step = max(0, abs(other.level - label.level) - SMALL_STEP);
          costs[label.node] = min(costs[label.node], label.cost + other.cost + perRise * step);
        }
      }
    }
  }
}
