import { Label, NO_LABEL, STRIDE } from './labels';
import { Lattice } from './lattice';
import { Rules } from './rules';
import { Stops } from './stops';

/** Of the gap between a road's ends: what its first and last moves keep, where they cannot keep the whole clearance. */
const END_SHARE = 0.9;

/** What a label's last move pays to pass over or under the path that led to it. Infinity where there is no room. */
export function priceOfMeeting(label: Label, lattice: Lattice, stops: Stops, rules: Rules): f64 {
  const before = label.parent;
  if (before === NO_LABEL) return 0;
  const cell = lattice.cell;
  const near = 4.5 * cell + 3 * rules.width;
  const far = near + 2.3 * cell * STRIDE;
  const depth = lattice.ground[label.node] - label.level;

  let price = 0.0;
  let earlier = before.parent.parent;
  // The rule spares what lies within four widths along the road.
  while (earlier !== NO_LABEL && f64(before.steps - earlier.steps) * cell < 3 * rules.width)
    earlier = earlier.parent;
  while (earlier.parent !== NO_LABEL) {
    const gapSquared = lattice.gapSquared(earlier.node, label.node);
    if (gapSquared > far * far) {
      earlier = earlier.landmark;
      continue;
    }
    if (gapSquared < near * near) {
      const rise: f64 = abs(label.level - earlier.level);
      // Two stretches on a hillside differ in level too, so it is their depths that must differ.
      const isOverpass =
        min(rise, abs(depth - lattice.ground[earlier.node] + earlier.level)) > rules.overpass;
      const needed = min(clearanceFor(rules, rise), 0.6 * cell * f64(before.steps - earlier.steps));
      // The first move and the last can be no further apart than the road's own ends are.
      const isEndToEnd = label.node === stops.goal.node && earlier.steps === 1;
      const possible = isEndToEnd ? END_SHARE * lattice.gap(label.node, earlier.parent.node) : Infinity;
      const gap = lattice.gapBetweenMoves(before.node, label.node, earlier.parent.node, earlier.node);
      if (!isOverpass && gap < min(needed, possible)) return Infinity;
      if (gap < rules.width) price = rules.overpassPrice;
    }
    earlier = earlier.parent;
  }
  return price;
}

/**
 * Whether a label's last move takes the goal's ground, with a via point still to go to. Only the cheapest path
 * to each state is kept, so one that did would leave no way to finish.
 */
export function blocksGoal(label: Label, lattice: Lattice, stops: Stops, rules: Rules): bool {
  if (i32(label.leg) >= stops.lastLeg || label.parent === NO_LABEL) return false;
  const goal = stops.goal;
  const rise = abs(label.level - goal.z);
  const needed = min(clearanceFor(rules, rise), END_SHARE * lattice.gap(stops.all[0].node, goal.node));
  return (
    rise <= rules.overpass &&
    lattice.gapToMove(goal.node, label.parent.node, label.node) < needed &&
    stops.straightFrom(label.leg, goal.node) > rules.ownStretch
  );
}

/** Metres that two moves keep apart: what the rule asks, and room for their curves. */
function clearanceFor(rules: Rules, rise: f64): f64 {
  return 1.3 * rules.width + 2 + rise / 2;
}
