import { demandAt } from './host';

/** What a leg asks of a place, as flags. */
export const enum Demand {
  Tunnel = 1,
  Bridge = 2,
  NoTunnel = 4,
  NoBridge = 8,
  Outside = 16,
  Known = 32,
}

/** Each leg's at each node, asked for as a search first comes there. */
export class Demands {
  private readonly known: StaticArray<u8>;

  /** With 0 `legs`, none has rules. */
  constructor(
    legs: i32,
    private readonly nodes: i32,
  ) {
    this.known = new StaticArray<u8>(legs * nodes);
  }

  /** A move must be a structure only if both its ends must, and may be none if either may not. */
  @inline
  onMove(leg: i32, from: i32, to: i32): i32 {
    if (this.known.length === 0) return 0;
    const first = this.at(leg, from);
    const second = this.at(leg, to);
    const asked = first & second & (Demand.Tunnel | Demand.Bridge);
    return asked | ((first | second) & (Demand.NoTunnel | Demand.NoBridge)) | (second & Demand.Outside);
  }

  private at(leg: i32, node: i32): i32 {
    const at = leg * this.nodes + node;
    if (this.known[at] === 0) this.known[at] = u8(demandAt(leg, node) | Demand.Known);
    return this.known[at];
  }
}
