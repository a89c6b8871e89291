/** How a state is entered. From FIRST_SPAN on, it is by the span of that index in the graph. */
export const ROAD = 0;
/** Not a move: the route has turned on the spot, and is about to take a span in its new direction. */
export const PORTAL = 1;
export const FIRST_SPAN = 2;

export const NO_STATE = 0;

/** Where each field lies in a state's record, in bytes. */
const enum Byte {
  Cost = 0,
  Amount = 8,
  Node = 16,
  Previous = 20,
  Direction = 24,
  Leg = 26,
  Entry = 28,
  Closed = 29,
  PerState = 32,
}

export const BYTES_PER_STATE: number = Byte.PerState;

/** Thrown when a search outgrows the memory it was given. */
export class OutOfStates extends Error {}

/**
 * The states of a route search: a node, reached on a leg in a direction. Only those that the search comes
 * near are made. Each is one record, so that reading it costs one cache miss and not one for each field.
 */
export class States {
  count = NO_STATE + 1;
  private capacity: number;
  private records: DataView;

  constructor(
    expected: number,
    private readonly limit: number,
  ) {
    this.capacity = Math.min(limit, Math.max(expected, 1024));
    this.records = new DataView(new ArrayBuffer(this.capacity * Byte.PerState));
  }

  /** `amount` is a road's `moveCost`, or a portal's `toGoAtLeast`. */
  add(leg: number, node: number, direction: number, entry: number, amount: number): number {
    if (this.count === this.capacity) this.grow();
    const { records } = this;
    const at = this.count * Byte.PerState;
    records.setFloat64(at + Byte.Cost, Infinity, true);
    records.setFloat64(at + Byte.Amount, amount, true);
    records.setInt32(at + Byte.Node, node, true);
    records.setUint16(at + Byte.Direction, direction, true);
    records.setUint16(at + Byte.Leg, leg, true);
    records.setUint8(at + Byte.Entry, entry);
    return this.count++;
  }

  /** Of the cheapest way found from the start. */
  cost(state: number): number {
    return this.records.getFloat64(state * Byte.PerState + Byte.Cost, true);
  }

  /** Of the road move that enters the state. */
  moveCost(state: number): number {
    return this.records.getFloat64(state * Byte.PerState + Byte.Amount, true);
  }

  /** A lower bound on the cost from a portal to the goal. */
  toGoAtLeast(portal: number): number {
    return this.records.getFloat64(portal * Byte.PerState + Byte.Amount, true);
  }

  raiseToGo(portal: number, toGo: number): void {
    this.records.setFloat64(portal * Byte.PerState + Byte.Amount, toGo, true);
  }

  node(state: number): number {
    return this.records.getInt32(state * Byte.PerState + Byte.Node, true);
  }

  previous(state: number): number {
    return this.records.getInt32(state * Byte.PerState + Byte.Previous, true);
  }

  direction(state: number): number {
    return this.records.getUint16(state * Byte.PerState + Byte.Direction, true);
  }

  leg(state: number): number {
    return this.records.getUint16(state * Byte.PerState + Byte.Leg, true);
  }

  entry(state: number): number {
    return this.records.getUint8(state * Byte.PerState + Byte.Entry);
  }

  setEntry(state: number, entry: number): void {
    this.records.setUint8(state * Byte.PerState + Byte.Entry, entry);
  }

  /** Whether it has been expanded at its present cost. */
  isClosed(state: number): boolean {
    return this.records.getUint8(state * Byte.PerState + Byte.Closed) === 1;
  }

  close(state: number): void {
    this.records.setUint8(state * Byte.PerState + Byte.Closed, 1);
  }

  /** Records a cheaper way to the state. */
  open(state: number, cost: number, previous: number): void {
    const at = state * Byte.PerState;
    this.records.setFloat64(at + Byte.Cost, cost, true);
    this.records.setInt32(at + Byte.Previous, previous, true);
    this.records.setUint8(at + Byte.Closed, 0);
  }

  /** In large steps: copying is dear, and memory that is never written costs nothing. */
  private grow(): void {
    if (this.capacity >= this.limit) throw new OutOfStates();
    this.capacity = Math.min(this.limit, 4 * this.capacity);
    const bytes = new Uint8Array(this.capacity * Byte.PerState);
    bytes.set(new Uint8Array(this.records.buffer));
    this.records = new DataView(bytes.buffer);
  }
}
