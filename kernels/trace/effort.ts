/** A search returns to the host after this much effort. The host adds that of its tolls, and pauses if it is time. */
const STINT = 4000;

let spent = 0;
let expanded = 0;

/** In the units of the host's EffortCounter. */
export function spend(effort: i32): void {
  spent += effort;
}

export function countExpanded(states: i32): void {
  expanded += states;
}

export function isDue(): bool {
  return spent >= STINT;
}

export function takeSpent(): i32 {
  const taken = spent;
  spent = 0;
  return taken;
}

export function takeExpanded(): i32 {
  const taken = expanded;
  expanded = 0;
  return taken;
}
