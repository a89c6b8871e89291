import { Demand } from './demands';
import { priceOfStreams, sampleMoves } from './host';
import { DIRECTIONS, Lattice } from './lattice';
import { PriceTable } from './price-table';
import { Rules } from './rules';

export const enum Kind {
  Road,
  Tunnel,
  Bridge,
}

/** A move is priced in up to this many parts, each at its middle. */
const MOST_PARTS = 3;

@unmanaged
export class Move {
  /** In plan. 0 where there is no move. */
  length: f32 = 0;
  /** For the whole move, whatever is built: the base price and any surcharge. */
  least: f32 = 0;
  parts: i32 = 0;
  hasStreams: bool = false;
}

/** The ground under a part of a move. */
@unmanaged
export class Part {
  table: PriceTable = changetype<PriceTable>(0);
  height: f32 = 0;
  row: i32 = 0;
  /** What lies there besides the ground, if anything. */
  features: Features = NO_FEATURES;
}

@unmanaged
export class Features {
  constructor(
    /** For a metre in the open, which is Infinity in a zone to avoid, and for one in a tunnel. */
    readonly open: f32,
    readonly underground: f32,
    readonly dearerLand: f32,
    /** The share of the part that has to be a structure. It can pass 1, as a structure has a least length. */
    readonly spanned: f32,
    /** The least height of a deck above the part's ground sample. */
    readonly headroom: f32,
  ) {}
}

/** Address 0, where all is zero. */
const NO_FEATURES: Features = changetype<Features>(0);

/** A move and its parts fill one line of the processor's cache. */
const RECORD: usize = 16;
const MOVE_BYTES: usize = RECORD * (1 + MOST_PARTS);

/** The ground under a lattice's moves, sampled node by node as a search reaches them, and their prices. */
export class Moves {
  /** At the end of the move that was last priced. It stays `Road` where it makes no difference to a price. */
  lastKind: i32 = Kind.Road;
  private readonly records: usize;
  private readonly isSampled: StaticArray<bool>;

  constructor(
    private readonly lattice: Lattice,
    private readonly rules: Rules,
    /** For a metre of any kind. */
    readonly base: f64,
    /** By kind, for both ends of a structure. Empty where neither they nor streams cost anything. */
    private readonly ends: StaticArray<f64>,
    /** Pairs of a slope, and what a metre costs more for each unit of slope beyond it. */
    private readonly weights: StaticArray<f64>,
  ) {
    const nodes = lattice.x.length;
    this.records =
      (heap.alloc(usize(nodes * DIRECTIONS + 1) * MOVE_BYTES) + MOVE_BYTES - 1) & ~(MOVE_BYTES - 1);
    this.isSampled = new StaticArray<bool>(nodes);
  }

  at(move: i32): Move {
    return changetype<Move>(this.records + usize(move) * MOVE_BYTES);
  }

  partOf(move: i32, index: i32): Part {
    return changetype<Part>(this.records + usize(move) * MOVE_BYTES + usize(1 + index) * RECORD);
  }

  /** Must come before any other question about the node's moves. */
  sample(node: i32): void {
    if (this.isSampled[node]) return;
    this.isSampled[node] = true;
    memory.fill(changetype<usize>(this.at(node * DIRECTIONS)), 0, DIRECTIONS * MOVE_BYTES);
    sampleMoves(node);
  }

  /** Whether a zone or the water keeps a road at this node off the ground. */
  isBarred(node: i32): bool {
    const features = this.partOf(node * DIRECTIONS, 0).features;
    return features.open === Infinity || features.spanned > 0;
  }

  /** The depth at which a road is cheapest as it ends the move. */
  @inline
  cheapestDepth(move: i32): f64 {
    const part = this.partOf(move, this.at(move).parts - 1);
    return part.table.cheapestDepths[part.row];
  }

  /** Infinity where nothing can be built from the one level to the other. */
  price(move: i32, fromLevel: f64, toLevel: f64, mayTunnel: bool, fromKind: i32, demand: i32): f64 {
    const record = this.at(move);
    const share = 1 / f64(record.parts);
    const rise = (toLevel - fromLevel) * share;
    const hasKinds = this.ends.length > 0;
    let level = fromLevel + rise / 2;
    let sum = 0.0;
    let lumps = 0.0;
    for (let at = 0; at < this.weights.length; at += 2)
      lumps += this.weights[at + 1] * max(0, abs(toLevel - fromLevel) - this.weights[at] * record.length);
    if (demand & (Demand.Bridge | Demand.NoTunnel)) mayTunnel = false;
    let lastKind = fromKind;
    for (let index = 0; index < record.parts; index++, level += rise) {
      const part = this.partOf(move, index);
      const features = part.features;
      const depth = part.height - level;
      const isPlain = demand === 0 && features === NO_FEATURES;
      const open = isPlain
        ? part.table.inTheOpen(depth, part.row, 0)
        : this.amongFeatures(part, depth, demand);
      const isDeep = mayTunnel && depth >= this.rules.minCover;
      const underground = isDeep ? part.table.underground(depth) + features.underground : Infinity;
      sum += underground < open ? underground : open;
      if (!hasKinds) continue;
      const isBridge = features.spanned > 0 || -depth > this.rules.maxFill;
      const kind = underground < open ? Kind.Tunnel : isBridge ? Kind.Bridge : Kind.Road;
      if (kind !== lastKind) lumps += this.ends[kind];
      if (record.hasStreams && kind === Kind.Road)
        lumps += priceOfStreams(move, index * share, (index + 1) * share, fromLevel, toLevel);
      lastKind = kind;
    }
    this.lastKind = lastKind;
    return record.least + sum * share * record.length + lumps;
  }

  /** Of a metre in the open. */
  private amongFeatures(part: Part, depth: f64, demand: i32): f64 {
    const features = part.features;
    const spanned: f64 = features.spanned;
    if (demand & Demand.Tunnel || (demand & Demand.Bridge && depth > 0)) return Infinity;
    if (demand & Demand.NoBridge && (spanned > 0 || -depth > this.rules.maxFill)) return Infinity;
    const table = part.table;
    const price =
      demand & Demand.Bridge ? table.bridge(depth) : table.inTheOpen(depth, part.row, features.dearerLand);
    if (spanned === 0 || price === Infinity) return price + features.open;
    // A part is priced at one point, so a deck that is a little too low there may well clear the crossing itself.
    const tooLow = max(0, depth + features.headroom);
    if (tooLow > 1 + 0.03 * this.lattice.cell) return Infinity;
    return price * max(0, 1 - spanned) + spanned * table.bridge(depth) * (1 + 0.1 * tooLow) + features.open;
  }
}
