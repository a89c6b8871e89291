/** The cheapest way found into a state. A closed one never changes again. */
@unmanaged
export class Label {
  cost: f32 = 0;
  /** The estimate of the cost that is left. */
  left: f32 = 0;
  /** The exact road level. */
  level: f32 = 0;
  /** Of the move that arrives, rise over run. */
  slope: f32 = 0;
  /** Metres in plan from the first label. */
  along: f32 = 0;
  node: i32 = 0;
  parent: Label = NO_LABEL;
  /** The last ancestor at a multiple of `STRIDE` moves from the first label. */
  landmark: Label = NO_LABEL;
  /** The next label with the same leg, node and band. */
  sibling: Label = NO_LABEL;
  /** Moves from the first label. */
  steps: u16 = 0;
  leg: u8 = 0;
  band: u8 = 0;
  direction: u8 = 0;
  /** What is built where the move arrives. */
  kind: u8 = 0;
  isClosed: bool = false;
}

/** Address 0, so that a new table of zeros holds none. It may be read, and all its fields are zero too. */
export const NO_LABEL: Label = changetype<Label>(0);

/** Moves between a path's landmarks, by which a walk back along it skips what is far away. */
export const STRIDE: i32 = 8;
