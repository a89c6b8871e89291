import { CLIMBS, Grades } from './grades';
import { Moves, SWAY } from './moves';
import { MOST, PARTS, Prices } from './prices';

/** Levels beyond each end of a padded list, as far as a climb can reach. */
const PADDING: i32 = CLIMBS - 1;

/**
 * Dynamic programming over the steps of a band. A state is a move, a climb, and the level at which they end. The costs
 * of all its levels lie side by side, and each step's are counted from the least of the step before.
 */
export class BandSearch {
  private readonly costs: usize;
  /** For each climb of the step before, the least cost of turning into one move. */
  private readonly turned: usize;
  /** The least of those that may bend into one climb. It is padded. */
  private readonly bent: usize;
  private readonly sums: usize;
  private readonly listBytes: usize;
  private least: i32 = 0;

  constructor(
    private readonly moves: Moves,
    private readonly grades: Grades,
    private readonly prices: Prices,
    private readonly levels: i32,
    /** Metres in a step of the line, and the price of a metre anywhere. */
    private readonly stepLength: f64,
    private readonly base: f64,
  ) {
    const listBytes = usize(2 * levels);
    this.listBytes = listBytes;
    this.costs = heap.alloc(usize(moves.lengths.length * CLIMBS) * listBytes);
    this.turned = heap.alloc(usize(CLIMBS) * listBytes);
    this.sums = heap.alloc(listBytes);
    const padded = heap.alloc(listBytes + usize(4 * PADDING));
    fill(padded, listBytes + usize(4 * PADDING), MOST);
    this.bent = padded + usize(2 * PADDING);
  }

  /** Steps must be taken in order. */
  take(step: i32): void {
    const moves = this.moves;
    let least = i16x8.splat(i16(MOST));
    for (let offset = 0; offset < moves.offsets; offset++) {
      for (let sway = -SWAY; sway <= SWAY; sway++) {
        const move = moves.at(step, offset, sway);
        if (moves.lengths[move] > 0 && this.turnInto(step, offset, move))
          least = i16x8.min_s(least, this.climb(step, offset, sway));
        else fill(this.listOf(move, 0), usize(CLIMBS) * this.listBytes, MOST);
      }
    }
    this.least = leastOf(least);
  }

  /** After the last step: writes the offset and the level at each station, from the middle ones. */
  trace(offsets: StaticArray<i32>, levels: StaticArray<i32>): void {
    const moves = this.moves;
    const grades = this.grades;
    const last = offsets.length - 2;
    let offset = moves.offsets / 2;
    let level = this.levels / 2;
    for (let step = last, next = 0, nextClimb = 0; step >= 0; step--) {
      let best = Infinity;
      let bestSway = 0;
      let bestClimb = 0;
      for (let sway = max(-SWAY, offset + 1 - moves.offsets); sway <= min(SWAY, offset); sway++) {
        const move = moves.at(step, offset - sway, sway);
        if (moves.lengths[move] === 0) continue;
        const turn = step === last ? moves.ofEnd(move, false) : moves.ofTurn(move, next);
        for (let index = 0; index < CLIMBS; index++) {
          const climb = grades.lowest(step) + index;
          if (level - climb < 0 || level - climb >= this.levels) continue;
          if (
            step < last &&
            (climb - nextClimb > grades.mostFall(step + 1) || nextClimb - climb > grades.mostGrowth(step + 1))
          )
            continue;
          const before = f64(load<i16>(this.listOf(move, index) + usize(2 * level)));
          const cost = before + turn + (step === last ? grades.ofEnd(step, climb, false) : 0);
          if (cost >= best) continue;
          best = cost;
          bestSway = sway;
          bestClimb = climb;
        }
      }
      offset -= bestSway;
      level -= bestClimb;
      next = moves.at(step, offset, bestSway);
      nextClimb = bestClimb;
      offsets[step] = step > 0 ? offset - moves.offsets / 2 : 0;
      levels[step] = step > 0 ? level - this.levels / 2 : 0;
    }
  }

  private listOf(move: i32, climbIndex: i32): usize {
    return this.costs + usize(move * CLIMBS + climbIndex) * this.listBytes;
  }

  /** Sets `turned`, and returns whether the move can be reached. */
  private turnInto(step: i32, offset: i32, move: i32): bool {
    const moves = this.moves;
    const turned = this.turned;
    const bytes = usize(CLIMBS) * this.listBytes;
    fill(turned, bytes, MOST);
    if (step === 0) {
      for (let index = 0; index < CLIMBS; index++)
        store<i16>(
          turned + usize(index) * this.listBytes + usize(this.levels),
          whole(moves.ofEnd(move, true)),
        );
      return offset === moves.offsets / 2;
    }
    let isReached = false;
    for (let sway = max(-SWAY, offset + 1 - moves.offsets); sway <= min(SWAY, offset); sway++) {
      const before = moves.at(step - 1, offset - sway, sway);
      const turn = moves.lengths[before] > 0 ? moves.ofTurn(before, move) : Infinity;
      if (turn >= MOST) continue;
      isReached = true;
      const price = i16x8.splat(whole(turn));
      const from = this.listOf(before, 0);
      for (let at: usize = 0; at < bytes; at += 16) {
        const cost = i16x8.add_sat_s(v128.load(from + at), price);
        v128.store(turned + at, i16x8.min_s(v128.load(turned + at), cost));
      }
    }
    return isReached;
  }

  /** Sets the costs of a move's states from `turned`, and returns the least in each lane. */
  private climb(step: i32, offset: i32, sway: i32): v128 {
    const grades = this.grades;
    const listBytes = this.listBytes;
    const sums = this.sums;
    const move = this.moves.at(step, offset, sway);
    const length = this.moves.lengths[move];
    const halfScale = i16x8.splat(whole((MOST * length) / this.stepLength / 2));
    const most = i16x8.splat(i16(MOST));
    const shift = i16x8.splat(i16(this.least));
    const cellsAcross = PARTS * (this.moves.offsets - 1) + 1;
    const lowest = grades.lowest(step);
    const toBefore = step > 0 ? lowest - grades.lowest(step - 1) : 0;
    const mostFall = step > 0 ? grades.mostFall(step) : 0;
    const mostGrowth = step > 0 ? grades.mostGrowth(step) : 0;
    let least = most;
    for (let index = 0; index < CLIMBS; index++) {
      const climb = lowest + index;
      const list = this.listOf(move, index);
      const price =
        this.base * length +
        grades.ofClimb(step, climb, length) +
        (step > 0 ? 0 : grades.ofEnd(0, climb, true));
      if (price >= MOST) {
        fill(list, listBytes, MOST);
        continue;
      }
      this.bend(max(0, index + toBefore - mostGrowth), min(CLIMBS - 1, index + toBefore + mostFall));
      fill(sums, listBytes, 0);
      const mayTunnel = grades.mayTunnel(step, climb, length);
      for (let part = 1; part <= PARTS; part++) {
        const cell = (PARTS * step + part) * cellsAcross + PARTS * offset + part * sway;
        const lowestLevel = f32(-this.levels / 2) - f32(climb * (PARTS - part)) / f32(PARTS);
        this.prices.addTo(sums, this.levels, cell, lowestLevel, mayTunnel);
      }
      const fixed = i16x8.splat(whole(price));
      const from = this.bent - usize(2 * climb);
      for (let at: usize = 0; at < listBytes; at += 16) {
        const before = v128.load(from + at);
        const half = i16x8.q15mulr_sat_s(v128.load(sums + at), halfScale);
        // What was out of reach stays so.
        const shifted = i16x8.sub(before, v128.andnot(shift, i16x8.eq(before, most)));
        const cost = i16x8.add_sat_s(i16x8.add_sat_s(shifted, fixed), i16x8.add_sat_s(half, half));
        v128.store(list + at, cost);
        least = i16x8.min_s(least, cost);
      }
    }
    return least;
  }

  /** Sets `bent` from a range of the climbs before. */
  private bend(first: i32, last: i32): void {
    const listBytes = this.listBytes;
    const begin = this.turned + usize(first) * listBytes;
    const end = this.turned + usize(max(first, last + 1)) * listBytes;
    for (let at: usize = 0; at < listBytes; at += 16) {
      let least = i16x8.splat(i16(MOST));
      for (let list = begin; list < end; list += listBytes) least = i16x8.min_s(least, v128.load(list + at));
      v128.store(this.bent + at, least);
    }
  }
}

function whole(price: f64): i16 {
  return i16(i32(price < MOST ? price + 0.5 : MOST));
}

function fill(address: usize, bytes: usize, value: i32): void {
  const values = i16x8.splat(i16(value));
  for (let at: usize = 0; at < bytes; at += 16) v128.store(address + at, values);
}

function leastOf(lanes: v128): i32 {
  let least = i16x8.min_s(lanes, i64x2.shuffle(lanes, lanes, 1, 0));
  least = i16x8.min_s(least, i32x4.shuffle(least, least, 1, 0, 2, 3));
  return min(i16x8.extract_lane_s(least, 0), i16x8.extract_lane_s(least, 1));
}
