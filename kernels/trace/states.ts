/** How a state is entered. From FIRST_SPAN on, it is by the span of that index in the graph. */
export const ROAD: u8 = 0;
/** Not a move: the route has turned on the spot, and is about to take a span in its new direction. */
export const PORTAL: u8 = 1;
export const FIRST_SPAN: u8 = 2;

/** A node, reached on a leg in a direction. It is one record, so that reading it costs one cache miss. */
@unmanaged
export class State {
  /** Of the cheapest way found from the start. */
  cost: f64;
  /** For a road, the cost of the move that enters it. For a portal, a lower bound on the cost to the goal. */
  amount: f64;
  node: i32;
  previous: State | null;
  direction: u16;
  leg: u16;
  entry: u8;
  /** Whether it has been expanded at its present cost. */
  isClosed: bool;

  /** Among states that were made together. */
  @inline after(count: i32): State {
    return changetype<State>(changetype<usize>(this) + usize(count) * STATE_BYTES);
  }
}

export const STATE_BYTES: usize = 32;
/** Far more than the states of any node. */
const PAGE_BYTES: usize = 1 << 19;

/** Makes states as the search comes near them. They never move, so each is known by its address. */
export class States {
  private next: usize = 0;
  private pageEnd: usize = 0;
  private bytes: f64 = 0;

  constructor(private readonly limit: f64) {}

  get isOutgrown(): bool {
    return this.bytes > this.limit * f64(STATE_BYTES);
  }

  /** The next so many states will lie side by side, from the one that it returns. */
  @inline reserve(count: i32): State {
    if (this.next + usize(count) * STATE_BYTES > this.pageEnd) this.addPage();
    return changetype<State>(this.next);
  }

  /** Only as many as were reserved. */
  @inline add(leg: i32, node: i32, direction: i32, entry: u8, amount: f64): void {
    const state = changetype<State>(this.next);
    state.cost = Infinity;
    state.amount = amount;
    state.node = node;
    state.direction = u16(direction);
    state.leg = u16(leg);
    state.entry = entry;
    state.isClosed = false;
    this.next += STATE_BYTES;
  }

  private addPage(): void {
    // Aligned, so that no state straddles two cache lines.
    this.next = (heap.alloc(PAGE_BYTES + STATE_BYTES) + STATE_BYTES - 1) & ~(STATE_BYTES - 1);
    this.pageEnd = this.next + PAGE_BYTES;
    this.bytes += f64(PAGE_BYTES);
  }
}
