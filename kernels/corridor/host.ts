/** Has the host call `setMove` and `setPart` for each of the node's moves. */
export declare function sampleMoves(node: i32): void;

/** The `Demand` flags of a leg at a node. */
export declare function demandAt(leg: i32, node: i32): i32;

/** Of the streams between two shares of a move, where the road is on the ground. */
export declare function priceOfStreams(move: i32, from: f64, to: f64, fromLevel: f64, toLevel: f64): f64;
