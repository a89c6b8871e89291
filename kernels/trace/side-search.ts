import { integers } from '../shared/arrays';
import { arcHolds, Arcs, FREE_ARC } from './arcs';
import { BucketQueue } from './bucket-queue';
import { CostsToGo } from './costs-to-go';
import { countExpanded, isDue, spend } from './effort';
import { Graph } from './graph';
import { StraightLine } from './lattice';
import { addressOf, blank } from './memory';
import { greater, lesser, wholePart } from './numbers';
import { MOVES_PER_WORD } from './roads';

/** A wider bucket has more sides expanded twice, and a narrower one strays further in memory. */
const BUCKETS_PER_MOVE = 12;

// A node's record is 16 bytes, so that trying a road reads one cache line: the cost of each side in single
// precision, a tag for each side, and the height. A side is known by the address of its cost.
const RECORD_BITS = 4;
const RECORD_MASK: usize = 15;
const SIDE_BYTES = 4;
const TAGS = 8;
const HEIGHT = 12;

// A tag holds the side's arc, and whether it has been expanded at its present cost.
const ARC = 0x7fff;
const CLOSED = 0x8000;

/** Records are written when the search first comes near, in groups of this many. */
const GROUP_BITS = 5;
const GROUP = 1 << GROUP_BITS;
/** Sides that are expanded together, so that their cache misses overlap. */
const BATCH = 64;
/** Twice the share by which single precision may round a number. Taking it off keeps a bound a bound. */
const ROUNDING: f64 = f32.EPSILON;

/** What the inner loop needs of a road move, side by side. */
@unmanaged
class Move {
  /** From one record to the other, in bytes. */
  shift: isize;
  reverseSector: i32;
  reverseDirection: i32;
  run: f64;
  /** Steps of grade for each metre of rise. */
  stepsPerRise: f64;
}
const MOVE_BITS = 5;

/** A road that may improve the side that it leads to. */
@unmanaged
class Offer {
  side: usize;
  move: i32;
  /** Before tolls. */
  cost: f64;
  /** Of the side that it leaves. Shading never goes below this, or a loop of free roads would gain for ever. */
  costBefore: f64;
}
const OFFER_BITS = 5;

function tagOf(side: usize): usize {
  return (side & ~RECORD_MASK) + TAGS + ((side & SIDE_BYTES) >> 1);
}

/**
 * A* backwards from the end of a leg, by road, for a lower bound on the cost to go that knows about turns.
 *
 * The roads that leave a node are parted into two sides, and each side has a cost. On a slope they are the
 * two ways along the contour. A road pays the cheapest turn into any road of the side that it goes on by,
 * so a hairpin is charged or barred, and a slight bend is free. It can be resumed.
 */
export class SideSearch extends CostsToGo {
  private readonly records: usize;
  private readonly moves: usize;
  private readonly offers: usize;
  private readonly batch: StaticArray<i32> = integers(BATCH);
  /** For each group. To ask the record would map its page twice: once to be read, and once to be written. */
  private readonly isWritten: StaticArray<bool>;
  private readonly queue: BucketQueue;
  private readonly straightLine: StraightLine;

  constructor(
    private readonly graph: Graph,
    private readonly arcs: Arcs,
    source: i32,
    private readonly target: i32,
  ) {
    super();
    const roads = graph.roads;
    this.records = changetype<usize>(blank<v128>(graph.lattice.size));
    this.isWritten = blank<bool>((graph.lattice.size >> GROUP_BITS) + 1);
    this.moves = heap.alloc(roads.count << MOVE_BITS);
    this.offers = heap.alloc((BATCH * roads.count + 1) << OFFER_BITS);
    this.queue = new BucketQueue(graph.usualMoveCost / BUCKETS_PER_MOVE);
    this.straightLine = new StraightLine(graph.lattice, target, graph.leastRate);
    for (let index = 0; index < roads.count; index++) {
      const move = changetype<Move>(this.moves + (index << MOVE_BITS));
      move.shift = roads.shifts[index] << RECORD_BITS;
      move.reverseSector = arcs.reverseSectors[index];
      move.reverseDirection = arcs.reverseDirections[index];
      move.run = roads.runs[index];
      move.stepsPerRise = roads.costs.stepsPerGrade / move.run;
    }
    this.writeRecordsRound(source);
    this.writeRecordsRound(target);
    store<i32>(this.recordOf(source), FREE_ARC, TAGS);
    this.improve(this.recordOf(source), 0);
  }

  costFound(node: i32): f64 {
    const record = this.recordOf(node);
    if (!this.isWritten[node >> GROUP_BITS]) return Infinity;
    return min(load<f32>(record), load<f32>(record, SIDE_BYTES));
  }

  costAfter(direction: i32, node: i32): f64 {
    const record = this.recordOf(node);
    if (!this.isWritten[node >> GROUP_BITS]) return this.costIfOpen(node);
    const first = this.costBySide(record, node, direction);
    const second = this.costBySide(record + SIDE_BYTES, node, direction);
    return lesser(first, second);
  }

  advance(slack: f64, most: i32): bool {
    for (let expanded = 0; expanded < most && !isDue();) {
      const floor = this.queue.floor();
      this.frontier = floor;
      if (floor === Infinity || floor - slack > this.costFound(this.target)) return true;
      const count = this.closeBatch();
      this.accept(this.listOffers(count));
      countExpanded(count);
      expanded += count;
    }
    return false;
  }

  @inline private recordOf(node: i32): usize {
    return this.records + (usize(node) << RECORD_BITS);
  }

  @inline private nodeOf(side: usize): i32 {
    return i32((side - this.records) >> RECORD_BITS);
  }

  private costIfOpen(node: i32): f64 {
    return this.frontier - this.straightLine.costFrom(node);
  }

  @inline private costBySide(side: usize, node: i32, direction: i32): f64 {
    const tag = i32(load<u16>(tagOf(side)));
    const turn = this.arcs.leastTurns[(tag & ARC) * this.arcs.turnsPerArc + direction];
    return turn + (tag & CLOSED ? f64(load<f32>(side)) : this.costIfOpen(node));
  }

  /** Takes open sides from the current bucket, and returns how many. */
  private closeBatch(): i32 {
    const queue = this.queue;
    const batch = this.batch;
    let count = 0;
    do {
      const side = queue.pop();
      const tag = i32(load<u16>(tagOf(side)));
      store<u16>(tagOf(side), tag | CLOSED);
      batch[count] = side;
      count += i32(tag < CLOSED);
    } while (count < BATCH && queue.hasUnsorted);
    return count;
  }

  /**
   * Tries the roads of the batch, and returns the end of the offers. Whether a road improves anything cannot be
   * predicted, and waits on a cache miss, so it is counted instead of branched on.
   */
  private listOffers(count: i32): usize {
    const roads = this.graph.roads;
    const arcs = this.arcs;
    const records = this.records;
    const isWritten = this.isWritten;
    const moves = this.moves;
    const rates = roads.costs.rates;
    let offer = changetype<Offer>(this.offers);
    let tried = 0;
    for (let word = 0; word < roads.words; word++) {
      const firstMove = word * MOVES_PER_WORD;
      for (let i = 0; i < count; i++) {
        const side = usize(this.batch[i]);
        const record = side & ~RECORD_MASK;
        const arc = i32(load<u16>(tagOf(side))) & ARC;
        const turns = addressOf(arcs.leastTurns, arc * arcs.turnsPerArc);
        const cost = f64(load<f32>(side));
        const height = f64(load<f32>(record, HEIGHT));
        const riseError = ROUNDING * (Math.abs(height) + roads.greatestRise);
        let bits = roads.gentleBits(this.nodeOf(side), word) & arcs.approaches[arc * roads.words + word];
        tried += popcnt(bits);
        for (; bits !== 0; bits &= bits - 1) {
          const index = firstMove + ctz(bits);
          const move = changetype<Move>(moves + (index << MOVE_BITS));
          const next = record + move.shift;
          const nextNode = i32((next - records) >> RECORD_BITS);
          if (!isWritten[nextNode >> GROUP_BITS]) this.writeRecordsRound(nextNode);
          const secondArc = i32(load<u16>(next, TAGS + 2)) & ARC;
          const nextSide = next + SIDE_BYTES * arcHolds(secondArc, move.reverseSector);
          const rise = Math.abs(f64(load<f32>(next, HEIGHT)) - height) - riseError;
          const rate = rates[wholePart(greater(0, rise) * move.stepsPerRise)];
          const untolled = cost + load<f64>(turns + (move.reverseDirection << 3)) + move.run * rate;
          offer.side = nextSide;
          offer.move = index;
          offer.cost = untolled;
          offer.costBefore = cost;
          const isBetter = untolled < f64(load<f32>(nextSide));
          offer = changetype<Offer>(changetype<usize>(offer) + (usize(isBetter) << OFFER_BITS));
        }
      }
    }
    spend(8 * count + 2 * tried);
    return changetype<usize>(offer);
  }

  private accept(end: usize): void {
    const graph = this.graph;
    for (let at = this.offers; at < end; at += 1 << OFFER_BITS) {
      const offer = changetype<Offer>(at);
      const side = offer.side;
      const toll = graph.isClear
        ? 0
        : graph.tollOf(this.nodeOf(side) - graph.roads.shifts[offer.move], offer.move);
      const cost = f32(greater((offer.cost + toll) * (1 - ROUNDING), offer.costBefore));
      if (cost < load<f32>(side)) this.improve(side, cost);
    }
  }

  @inline private improve(side: usize, cost: f32): void {
    store<f32>(side, cost);
    store<u16>(tagOf(side), load<u16>(tagOf(side)) & ARC);
    this.queue.push(f64(cost) + this.straightLine.costFrom(this.nodeOf(side)), i32(side));
  }

  private writeRecordsRound(member: i32): void {
    const lattice = this.graph.lattice;
    const first = member & -GROUP;
    const end = min(first + GROUP, lattice.size);
    for (let node = first; node < end; node++) {
      const record = this.recordOf(node);
      store<f32>(record, Infinity);
      store<f32>(record, Infinity, SIDE_BYTES);
      store<i32>(record, this.arcs.partsOf(node), TAGS);
      store<f32>(record, f32(lattice.heights[node]), HEIGHT);
    }
    this.isWritten[member >> GROUP_BITS] = true;
    spend(GROUP);
  }
}
