import { integers } from '../shared/arrays';
import { Directions } from './directions';
import { blank, filled } from './memory';
import { MOVES_PER_WORD, Roads } from './roads';

// An arc is a number: how many sectors it spans, in the bits above the first of them.
const SECTOR_BITS = 5;
const SECTOR_MASK = 31;
const MOST_SECTORS = 32;

/** Spans no sector, and every turn into it is barred. */
const NO_ARC = 0;
/** Every turn into it is free, as at the end of a leg. */
export const FREE_ARC = (MOST_SECTORS + 1) << SECTOR_BITS;

/** Few patterns of gentle moves are common, so the parts of the latest are kept in a table of this many bits. */
const KNOWN_BITS = 12;
/** 2³² over the golden ratio, for Fibonacci hashing. */
const SCATTER: u32 = 0x9e3779b9;

function arcOf(first: i32, count: i32): i32 {
  return (count << SECTOR_BITS) | first;
}

/** 1 or 0, for an arc that does not run on past the last sector. */
export function arcHolds(arc: i32, sector: i32): i32 {
  return i32(u32(sector - (arc & SECTOR_MASK)) < u32(arc >> SECTOR_BITS));
}

/**
 * Runs of neighbouring road moves, and the turns into them. Moves are grouped in at most 32 sectors, so
 * that the tables stay small with any reach.
 */
export class Arcs {
  /** For each move, the sector of its reverse. */
  readonly reverseSectors: StaticArray<i32>;
  /** For each move, the direction of its reverse. */
  readonly reverseDirections: StaticArray<i32>;
  /** The cheapest turn from a direction into a move of an arc, at `arc * turnsPerArc + direction`. */
  readonly leastTurns: StaticArray<f64>;
  readonly turnsPerArc: i32;
  /** For each arc, words with a bit for each move whose reverse may turn into it. */
  readonly approaches: StaticArray<i32>;
  private readonly sectors: StaticArray<i32>;
  private readonly sectorCount: i32;
  private readonly knownSectors: StaticArray<i32> = blank<i32>(1 << KNOWN_BITS);
  /** 0 until it is written. */
  private readonly knownParts: StaticArray<i32> = blank<i32>(1 << KNOWN_BITS);

  constructor(
    private readonly roads: Roads,
    directions: Directions,
  ) {
    const moveCount = roads.count;
    const sectorCount = min(MOST_SECTORS, moveCount);
    const turnsPerArc = directions.none + 1;
    this.sectorCount = sectorCount;
    this.turnsPerArc = turnsPerArc;
    this.sectors = integers(moveCount);
    this.reverseSectors = integers(moveCount);
    this.reverseDirections = integers(moveCount);
    this.leastTurns = filled<f64>((FREE_ARC + 1) * turnsPerArc, Infinity).fill(0, FREE_ARC * turnsPerArc);
    this.approaches = integers((FREE_ARC + 1) * roads.words).fill(-1, FREE_ARC * roads.words);

    for (let move = 0; move < moveCount; move++) {
      const reverse = (move + moveCount / 2) % moveCount;
      this.sectors[move] = (move * sectorCount) / moveCount;
      this.reverseSectors[move] = (reverse * sectorCount) / moveCount;
      this.reverseDirections[move] = roads.directions[reverse];
    }
    for (let move = 0; move < moveCount; move++) this.includeMove(move, directions);
    for (let count = 2; count <= sectorCount; count++) {
      for (let first = 0; first < sectorCount; first++) {
        const last = (first + count - 1) % sectorCount;
        this.join(arcOf(first, count), arcOf(first, count - 1), arcOf(last, 1));
      }
    }
  }

  /**
   * A node's roads, parted at the two widest gaps between them: one arc in each half of the word, and never 0.
   * The upper never runs on past the last sector, and is NO_ARC where there are not two gaps.
   */
  @inline partsOf(node: i32): i32 {
    const used = this.roads.words === 1 ? this.roads.gentleBits(node, 0) : this.sectorsUsed(node);
    const place = i32((u32(used) * SCATTER) >> (32 - KNOWN_BITS));
    if (this.knownSectors[place] !== used || this.knownParts[place] === 0) {
      this.knownSectors[place] = used;
      this.knownParts[place] = this.part(used);
    }
    return this.knownParts[place];
  }

  private part(used: i32): i32 {
    const sectorCount = this.sectorCount;
    const last = 31 - clz(used);
    // A gap's width is packed above the sector that follows it, which is how an arc is packed.
    let widest = 0;
    let second = 0;
    for (let starts = used & ~(used << 1); starts !== 0; starts &= starts - 1) {
      const start = ctz(starts);
      const below = used & ((1 << start) - 1);
      const before = below === 0 ? last - sectorCount : 31 - clz(below);
      const gap = arcOf(start, start - before - 1);
      second = max(second, min(widest, gap));
      widest = max(widest, gap);
    }
    if (second >> SECTOR_BITS === 0) {
      return arcOf(widest & SECTOR_MASK, sectorCount - (widest >> SECTOR_BITS)) | (NO_ARC << 16);
    }
    const low = (widest & SECTOR_MASK) < (second & SECTOR_MASK) ? widest : second;
    const high = widest + second - low;
    const between = (high & SECTOR_MASK) - (low & SECTOR_MASK);
    const wrapping = arcOf(high & SECTOR_MASK, sectorCount - between - (low >> SECTOR_BITS));
    return wrapping | (arcOf(low & SECTOR_MASK, between - (high >> SECTOR_BITS)) << 16);
  }

  /** A bit for each sector in which a move keeps the grade limit. */
  private sectorsUsed(node: i32): i32 {
    const roads = this.roads;
    let used = 0;
    for (let i = roads.listGentle(node) - 1; i >= 0; i--) used |= 1 << this.sectors[roads.listed[i]];
    return used;
  }

  private includeMove(move: i32, directions: Directions): void {
    const leastTurns = this.leastTurns;
    const roads = this.roads;
    const arc = arcOf(this.sectors[move], 1);
    const turns = arc * this.turnsPerArc;
    for (let from = 0; from < this.turnsPerArc; from++) {
      const turn = directions.turnCosts[from * directions.count + roads.directions[move]];
      leastTurns[turns + from] = min(leastTurns[turns + from], turn);
    }
    for (let other = 0; other < roads.count; other++) {
      const mayTurn = leastTurns[turns + this.reverseDirections[other]] < Infinity;
      this.approaches[arc * roads.words + other / MOVES_PER_WORD] |= i32(mayTurn) << (other % MOVES_PER_WORD);
    }
  }

  private join(arc: i32, a: i32, b: i32): void {
    const leastTurns = this.leastTurns;
    const approaches = this.approaches;
    const turns = this.turnsPerArc;
    const words = this.roads.words;
    for (let i = 0; i < turns; i++) {
      leastTurns[arc * turns + i] = min(leastTurns[a * turns + i], leastTurns[b * turns + i]);
    }
    for (let i = 0; i < words; i++) {
      approaches[arc * words + i] = approaches[a * words + i] | approaches[b * words + i];
    }
  }
}
