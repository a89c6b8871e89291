import type { Directions } from './neighbourhood';
import { MOVES_PER_WORD, type Roads } from './roads';

/** An arc is a number: how many sectors it spans, in the bits above the first of them. */
const enum Sector {
  Bits = 5,
  Mask = 31,
  Most = 32,
}

/** Spans no sector, and every turn into it is barred. */
const NO_ARC = 0;
/** Every turn into it is free, as at the end of a leg. */
export const FREE_ARC = arcOf(0, Sector.Most + 1);

function arcOf(first: number, count: number): number {
  return (count << Sector.Bits) | first;
}

/**
 * Runs of neighbouring road moves, and the turns into them. Moves are grouped in at most 32 sectors, so
 * that the tables stay small with any reach.
 */
export class Arcs {
  /** For each move, the sector and the direction of its reverse. */
  readonly reverseSectors: Uint8Array;
  readonly reverseDirections: Uint16Array;
  /** The cheapest turn from a direction into a move of an arc, at `arc * turnsPerArc + direction`. */
  readonly leastTurns: Float64Array;
  readonly turnsPerArc: number;
  /** For each arc, words with a bit for each move whose reverse may turn into it. */
  readonly approaches: Int32Array;
  private readonly sectors: Uint8Array;
  private readonly sectorCount: number;

  constructor(
    private readonly roads: Roads,
    directions: Directions,
  ) {
    const moveCount = roads.shifts.length;
    const reverseOf = (move: number): number => (move + moveCount / 2) % moveCount;
    this.sectorCount = Math.min(Sector.Most, moveCount);
    this.sectors = Uint8Array.from(roads.shifts, (_, move) => (move * this.sectorCount) / moveCount);
    this.reverseSectors = this.sectors.map((_, move) => this.sectors[reverseOf(move)]);
    this.reverseDirections = roads.directions.map((_, move) => roads.directions[reverseOf(move)]);
    this.turnsPerArc = directions.none + 1;
    this.leastTurns = new Float64Array((FREE_ARC + 1) * this.turnsPerArc);
    this.leastTurns.fill(Infinity, 0, FREE_ARC * this.turnsPerArc);
    this.approaches = new Int32Array((FREE_ARC + 1) * roads.wordsPerNode);
    this.approaches.fill(-1, FREE_ARC * roads.wordsPerNode);

    for (let move = 0; move < moveCount; move++) this.includeMove(move, directions);
    for (let count = 2; count <= this.sectorCount; count++) {
      for (let first = 0; first < this.sectorCount; first++) {
        const last = (first + count - 1) % this.sectorCount;
        this.join(arcOf(first, count), arcOf(first, count - 1), arcOf(last, 1));
      }
    }
  }

  /** 1 or 0, for an arc that does not run on past the last sector. */
  holds(arc: number, sector: number): number {
    return Number(((sector - (arc & Sector.Mask)) & 0xff) < arc >> Sector.Bits);
  }

  /**
   * Parts a node's roads at the two widest gaps between them, and writes the two arcs from `at` on.
   * The second never runs on past the last sector, and is NO_ARC where there are not two gaps.
   */
  part(node: number, parts: Uint16Array, at: number): void {
    const { sectorCount } = this;
    const used = this.sectorsUsed(node);
    const last = 31 - Math.clz32(used);
    // A gap's width is packed above the sector that follows it, which is how an arc is packed.
    let widest = 0;
    let second = 0;
    for (let starts = used & ~(used << 1); starts !== 0; starts &= (starts - 1) | 0) {
      const lowestBit = starts & (0 - starts);
      const start = 31 - Math.clz32(lowestBit);
      const below = used & ((lowestBit - 1) | 0);
      const before = below === 0 ? last - sectorCount : 31 - Math.clz32(below);
      const gap = arcOf(start, start - before - 1);
      second = Math.max(second, Math.min(widest, gap));
      widest = Math.max(widest, gap);
    }
    if (second >> Sector.Bits === 0) {
      parts[at] = arcOf(widest & Sector.Mask, sectorCount - (widest >> Sector.Bits));
      parts[at + 1] = NO_ARC;
      return;
    }
    const low = (widest & Sector.Mask) < (second & Sector.Mask) ? widest : second;
    const high = widest + second - low;
    const between = (high & Sector.Mask) - (low & Sector.Mask);
    parts[at] = arcOf(high & Sector.Mask, sectorCount - between - (low >> Sector.Bits));
    parts[at + 1] = arcOf(low & Sector.Mask, between - (high >> Sector.Bits));
  }

  /** A bit for each sector in which a move keeps the grade limit. */
  private sectorsUsed(node: number): number {
    const { roads, sectors } = this;
    if (roads.wordsPerNode === 1) return roads.gentle[node];
    let used = 0;
    for (let i = roads.listGentle(node) - 1; i >= 0; i--) used |= 1 << sectors[roads.listed[i]];
    return used;
  }

  private includeMove(move: number, { turnCosts, count }: Directions): void {
    const { leastTurns, turnsPerArc, reverseDirections, roads } = this;
    const arc = arcOf(this.sectors[move], 1);
    const turns = leastTurns.subarray(arc * turnsPerArc);
    for (let from = 0; from < turnsPerArc; from++) {
      turns[from] = Math.min(turns[from], turnCosts[from * count + roads.directions[move]]);
    }
    for (let other = 0; other < reverseDirections.length; other++) {
      const word = arc * roads.wordsPerNode + Math.floor(other / MOVES_PER_WORD);
      this.approaches[word] |= Number(turns[reverseDirections[other]] < Infinity) << (other % MOVES_PER_WORD);
    }
  }

  private join(arc: number, a: number, b: number): void {
    const { leastTurns, turnsPerArc: turns, approaches } = this;
    const words = this.roads.wordsPerNode;
    for (let i = 0; i < turns; i++) {
      leastTurns[arc * turns + i] = Math.min(leastTurns[a * turns + i], leastTurns[b * turns + i]);
    }
    for (let i = 0; i < words; i++) {
      approaches[arc * words + i] = approaches[a * words + i] | approaches[b * words + i];
    }
  }
}
