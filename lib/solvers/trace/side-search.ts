import { BucketQueue } from '../../queue/bucket-queue';
import { FREE_ARC, type Arcs } from './arcs';
import type { CostsToGo } from './backward-heuristic';
import type { EffortCounter, Work } from './effort';
import type { MoveGraph } from './move-graph';
import { MOVES_PER_WORD } from './roads';

/** A wider bucket has more sides expanded twice, and a narrower one strays further in memory. */
const BUCKETS_PER_MOVE = 4;

/**
 * A node's record is four words, so that trying a road reads one cache line. The first two are the costs of
 * its sides, and a side is known by the place of its cost. The last holds a tag of 16 bits for each side.
 */
const enum Word {
  Height = 2,
  Tags = 3,
  PerNode = 4,
}

/** A tag is 0 until the record is written. */
const enum Tag {
  Arc = 0x7fff,
  Closed = 0x8000,
}

/** Records are written when the search first comes near, this many at a time. */
const BATCH = 32;
/** Twice the share by which single precision may round a number. Taking it off keeps a bound a bound. */
const ROUNDING = 2 ** -23;

/**
 * A* backwards from the end of a leg, by road, for a lower bound on the cost to go that knows about turns.
 *
 * The roads that leave a node are parted into two sides, and each side has a cost. On a slope they are the
 * two ways along the contour. A road pays the cheapest turn into any road of the side that it goes on by,
 * so a hairpin is charged or barred, and a slight bend is free. It can be resumed.
 */
export class SideSearch implements CostsToGo {
  /** No route through a side that is still open costs less. Infinity once there is nowhere left to go. */
  private frontier = 0;
  // Two views of the records.
  private readonly words: Float32Array;
  private readonly tags: Uint16Array;
  private readonly queue: BucketQueue;

  constructor(
    private readonly graph: MoveGraph,
    private readonly arcs: Arcs,
    source: number,
    private readonly target: number,
    private readonly effort: EffortCounter,
  ) {
    this.words = new Float32Array(Word.PerNode * graph.lattice.size);
    this.tags = new Uint16Array(this.words.buffer);
    this.queue = new BucketQueue(graph.usualMoveCost / BUCKETS_PER_MOVE);
    this.writeBatch(source);
    this.writeBatch(target);
    const side = Word.PerNode * source;
    this.tags.set([FREE_ARC, 0], this.tagOf(side));
    this.improve(side, 0);
  }

  get costToTarget(): number {
    return this.leastCost(this.target);
  }

  costAfter(node: number, direction: number): number {
    const { leastTurns, turnsPerArc } = this.arcs;
    const ifOpen = this.frontier - this.straightCost(node);
    if (!this.isWritten(node)) return ifOpen;
    let least = Infinity;
    for (let side = Word.PerNode * node; side < Word.PerNode * node + 2; side++) {
      const tag = this.tags[this.tagOf(side)];
      const turn = leastTurns[(tag & Tag.Arc) * turnsPerArc + direction];
      least = Math.min(least, turn + (tag & Tag.Closed ? this.words[side] : ifOpen));
    }
    return least;
  }

  /** This search is only for networks with no spans. */
  costBySpanAtLeast(): number {
    return Infinity;
  }

  hasReached(node: number): boolean {
    return this.isWritten(node) && this.leastCost(node) < Infinity;
  }

  *settle(slack: number): Work {
    while (!this.advance(slack)) yield* this.effort.pause();
  }

  private tagOf(side: number): number {
    return 2 * (side | Word.Tags) + (side & 1);
  }

  private isWritten(node: number): boolean {
    return this.tags[this.tagOf(Word.PerNode * node)] !== 0;
  }

  private leastCost(node: number): number {
    return Math.min(this.words[Word.PerNode * node], this.words[Word.PerNode * node + 1]);
  }

  private straightCost(node: number): number {
    return this.graph.leastRate * this.graph.lattice.distance(node, this.target);
  }

  /** Returns false if it stopped early, for a pause. */
  private advance(slack: number): boolean {
    const { queue, effort, tags } = this;
    while (!effort.isDue) {
      const floor = queue.floor();
      this.frontier = floor;
      if (floor === Infinity || floor - slack > this.costToTarget) return true;
      const side = queue.pop();
      const tag = tags[this.tagOf(side)];
      if (tag & Tag.Closed) continue;
      tags[this.tagOf(side)] = tag | Tag.Closed;
      effort.expanded++;
      this.tryRoads(side, tag);
    }
    return false;
  }

  private tryRoads(side: number, arc: number): void {
    const { words, tags, arcs, effort } = this;
    const { roads, obstacles } = this.graph;
    const { shifts, runs, gentle, wordsPerNode, costs } = roads;
    const { approaches, leastTurns, reverseDirections, reverseSectors } = arcs;
    const node = side >> 2;
    const turns = arc * arcs.turnsPerArc;
    const cost = words[side];
    const height = words[Word.PerNode * node + Word.Height];
    const riseError = ROUNDING * (Math.abs(height) + roads.greatestRise);
    const shade = 1 - ROUNDING;

    let tried = 0;
    for (let word = 0; word < wordsPerNode; word++) {
      const lastMove = (word + 1) * MOVES_PER_WORD - 1;
      let bits = gentle[node * wordsPerNode + word] & approaches[arc * wordsPerNode + word];
      for (; bits !== 0; bits &= (bits - 1) | 0, tried++) {
        const move = lastMove - Math.clz32(bits & (0 - bits));
        const next = node + shifts[move];
        const record = next << 2;
        const nextTags = (record + Word.Tags) << 1;
        if (tags[nextTags] === 0) this.writeBatch(next);
        const nextSide = record + arcs.holds(tags[nextTags + 1] & Tag.Arc, reverseSectors[move]);
        const rise = Math.abs(words[record + Word.Height] - height) - riseError;
        const run = runs[move];
        const rate = costs.rateAtLeast(rise > 0 ? rise / run : 0);
        const untolled = cost + leastTurns[turns + reverseDirections[move]] + run * rate;
        if (untolled >= words[nextSide]) continue;
        const toll = obstacles.isClear ? 0 : obstacles.roadToll(node, next, move, run, effort);
        const shaded = Math.fround((untolled + toll) * shade);
        if (shaded < words[nextSide]) this.improve(nextSide, shaded > cost ? shaded : cost);
      }
    }
    effort.spent += 12 + 3 * tried;
  }

  private improve(side: number, cost: number): void {
    this.words[side] = cost;
    this.tags[this.tagOf(side)] &= Tag.Arc;
    this.queue.push(cost + this.straightCost(side >> 2), side);
  }

  private writeBatch(member: number): void {
    const { words, tags, arcs } = this;
    const { heights } = this.graph.lattice;
    const first = member - (member % BATCH);
    const end = Math.min(first + BATCH, heights.length);
    for (let node = first; node < end; node++) {
      const record = Word.PerNode * node;
      words[record] = words[record + 1] = Infinity;
      words[record + Word.Height] = heights[node];
      arcs.part(node, tags, this.tagOf(record));
    }
    this.effort.spent += 4 * BATCH;
  }
}
