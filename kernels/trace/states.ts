/** How a state is entered. The host's `Entry` has the same numbers. */
export const enum Entry {
  Road,
  /** Not a move: the route has turned on the spot, and is about to take a span in its new direction. */
  Portal,
  Start,
  /** From here on, by the span of that index in the graph. */
  FirstSpan,
}

const SLOT_BYTES: usize = 16;
/** Far more than the states of any node. */
const PAGE_BYTES: usize = 1 << 19;

const WAY_BITS = 12;
const CLOSED: u16 = 0x8000;

/** The states that are stored with one node on one leg. They lie in the slots that follow it. */
@unmanaged
export class Family {
  node: i32;
  leg: i32;
  /** Roads come first, with one slot each. Portals follow, with two. */
  roadCount: i32;
  portalCount: i32;

  @inline state(index: i32): State {
    return changetype<State>(changetype<usize>(this) + usize(index + 1) * SLOT_BYTES);
  }
}

/** A node, reached on a leg in a direction. There are millions, so what can be worked out again is not kept. */
@unmanaged
export class State {
  /** Of the cheapest way found from the start. For a road, that is up to its beginning, with the turn into it. */
  cost: f64;
  previous: State | null;
  private entryAndWay: u16;
  private closedAndIndex: u16;

  @inline get entry(): Entry {
    return i32(this.entryAndWay) >> WAY_BITS;
  }

  /** A road's move, and otherwise the direction. */
  @inline get way(): i32 {
    return i32(this.entryAndWay) & ((1 << WAY_BITS) - 1);
  }

  @inline get family(): Family {
    const index = usize(this.closedAndIndex & ~CLOSED);
    return changetype<Family>(changetype<usize>(this) - (index + 1) * SLOT_BYTES);
  }

  /** Whether it has been expanded at its present cost. */
  @inline get isClosed(): bool {
    return this.closedAndIndex >= CLOSED;
  }

  /** For a portal, a lower bound on the cost to the goal. */
  get toGo(): f64 {
    return load<f64>(changetype<usize>(this) + SLOT_BYTES);
  }

  set toGo(toGo: f64) {
    store<f64>(changetype<usize>(this) + SLOT_BYTES, toGo);
  }

  @inline create(index: i32, entry: Entry, way: i32): void {
    this.cost = Infinity;
    this.closedAndIndex = u16(index);
    this.setEntry(entry, way);
  }

  @inline setEntry(entry: Entry, way: i32): void {
    this.entryAndWay = u16((entry << WAY_BITS) | way);
  }

  /** Records a cheaper way to it. */
  @inline open(cost: f64, previous: State | null): void {
    this.cost = cost;
    this.previous = previous;
    this.closedAndIndex &= ~CLOSED;
  }

  @inline close(): void {
    this.closedAndIndex |= CLOSED;
  }
}

/** Makes states as the search comes near them. They never move, so each is known by its address. */
export class States {
  private next: usize = 0;
  private pageEnd: usize = 0;
  private slots: f64 = 0;
  private family: Family = changetype<Family>(0);

  constructor(private readonly limit: f64) {}

  get isOutgrown(): bool {
    return this.slots > this.limit;
  }

  /** The states that are added next belong to it, and may take so many slots. */
  @inline addFamily(leg: i32, node: i32, mostSlots: i32): Family {
    if (this.next + usize(mostSlots + 1) * SLOT_BYTES > this.pageEnd) this.addPage();
    const family = changetype<Family>(this.next);
    family.node = node;
    family.leg = leg;
    family.roadCount = 0;
    family.portalCount = 0;
    this.family = family;
    this.next += SLOT_BYTES;
    return family;
  }

  @inline add(entry: Entry, way: i32): State {
    const state = changetype<State>(this.next);
    state.create(i32((this.next - changetype<usize>(this.family)) / SLOT_BYTES) - 1, entry, way);
    this.next += entry === Entry.Portal ? 2 * SLOT_BYTES : SLOT_BYTES;
    return state;
  }

  private addPage(): void {
    this.next = heap.alloc(PAGE_BYTES);
    this.pageEnd = this.next + PAGE_BYTES;
    this.slots += f64(PAGE_BYTES / SLOT_BYTES);
  }
}
