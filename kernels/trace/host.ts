/** What zones, buildings and people add to a road move, or Infinity where it is barred. */
export declare function roadToll(from: i32, to: i32, move: i32, run: f64): f64;

/** The same for a tunnel or a bridge. */
export declare function spanToll(from: i32, to: i32, isTunnel: bool): f64;
