/** How a state is entered. From FIRST_SPAN on, it is by the span of that index in the network. */
export const ROAD = 0;
/** Not a move: the route has turned on the spot, and is about to take a span in its new heading. */
export const PORTAL = 1;
export const FIRST_SPAN = 2;

export const NO_STATE = 0;
export const BYTES_PER_STATE = 32;

// Where each field lies in a state's record, in bytes.
const COST = 0;
const AMOUNT = 8;
const NODE = 16;
const PREVIOUS = 20;
const HEADING = 24;
const LEG = 26;
const ENTRY = 28;
const CLOSED = 29;

/** Thrown when a search outgrows the memory it was given. */
export class OutOfStates extends Error {}

/**
 * The states of a route search: a node, reached on a leg in a heading. Only those that the search comes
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
    this.records = new DataView(new ArrayBuffer(this.capacity * BYTES_PER_STATE));
  }

  /** `amount` is a road's `moveCost`, or a portal's `toGoAtLeast`. */
  add(leg: number, node: number, heading: number, entry: number, amount: number): number {
    if (this.count === this.capacity) this.grow();
    const { records } = this;
    const at = this.count * BYTES_PER_STATE;
    records.setFloat64(at + COST, Infinity, true);
    records.setFloat64(at + AMOUNT, amount, true);
    records.setInt32(at + NODE, node, true);
    records.setUint16(at + HEADING, heading, true);
    records.setUint16(at + LEG, leg, true);
    records.setUint8(at + ENTRY, entry);
    return this.count++;
  }

  /** Of the cheapest way found from the start. */
  cost(state: number): number {
    return this.records.getFloat64(state * BYTES_PER_STATE + COST, true);
  }

  /** Of the road move that enters the state. */
  moveCost(state: number): number {
    return this.records.getFloat64(state * BYTES_PER_STATE + AMOUNT, true);
  }

  /** A lower bound on the cost from a portal to the goal. */
  toGoAtLeast(portal: number): number {
    return this.records.getFloat64(portal * BYTES_PER_STATE + AMOUNT, true);
  }

  raiseToGo(portal: number, toGo: number): void {
    this.records.setFloat64(portal * BYTES_PER_STATE + AMOUNT, toGo, true);
  }

  node(state: number): number {
    return this.records.getInt32(state * BYTES_PER_STATE + NODE, true);
  }

  previous(state: number): number {
    return this.records.getInt32(state * BYTES_PER_STATE + PREVIOUS, true);
  }

  heading(state: number): number {
    return this.records.getUint16(state * BYTES_PER_STATE + HEADING, true);
  }

  leg(state: number): number {
    return this.records.getUint16(state * BYTES_PER_STATE + LEG, true);
  }

  entry(state: number): number {
    return this.records.getUint8(state * BYTES_PER_STATE + ENTRY);
  }

  setEntry(state: number, entry: number): void {
    this.records.setUint8(state * BYTES_PER_STATE + ENTRY, entry);
  }

  /** Whether it has been expanded at its present cost. */
  isClosed(state: number): boolean {
    return this.records.getUint8(state * BYTES_PER_STATE + CLOSED) === 1;
  }

  close(state: number): void {
    this.records.setUint8(state * BYTES_PER_STATE + CLOSED, 1);
  }

  /** Records a cheaper way to the state. */
  open(state: number, cost: number, previous: number): void {
    const at = state * BYTES_PER_STATE;
    this.records.setFloat64(at + COST, cost, true);
    this.records.setInt32(at + PREVIOUS, previous, true);
    this.records.setUint8(at + CLOSED, 0);
  }

  /** In large steps: copying is dear, and memory that is never written costs nothing. */
  private grow(): void {
    if (this.capacity >= this.limit) throw new OutOfStates();
    this.capacity = Math.min(this.limit, 4 * this.capacity);
    const bytes = new Uint8Array(this.capacity * BYTES_PER_STATE);
    bytes.set(new Uint8Array(this.records.buffer));
    this.records = new DataView(bytes.buffer);
  }
}
