/** Lower bounds on the cost to the end of one leg, from a search that runs back towards its start. */
export abstract class CostsToGo {
  /** No route through what is still open costs less. Infinity once there is nowhere left to go. */
  frontier: f64 = 0;

  /** The cheapest found between the source and a node, or Infinity. */
  abstract costFound(node: i32): f64;

  /** For a route that comes in that direction to the node. */
  abstract costAfter(direction: i32, node: i32): f64;

  /**
   * Searches until it has settled every route within `slack` of the cheapest, or expanded about `most` more.
   * Returns false if it stopped short of settling them.
   */
  abstract advance(slack: f64, most: i32): bool;
}
