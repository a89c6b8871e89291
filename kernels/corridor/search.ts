import { MinHeap } from '../shared/min-heap';
import { blocksGoal, priceOfMeeting } from './crossings';
import { Demand } from './demands';
import { Label, NO_LABEL, STRIDE } from './labels';
import { DIRECTIONS } from './lattice';
import { steepestAfter, stretchBefore } from './mean-grade';
import { Space } from './space';
import { States } from './states';
import { Stops } from './stops';
import { ANY_DIRECTION, Turn } from './turns';

/** The guide leaves out turns, so it has a weight above 1. */
const GUIDE_WEIGHT = 1.05;
const WEIGHT_STEP = 0.06;
const MOST_WEIGHT = 4.0;
/** A curve that swings out on a hillside lies, on average, this share of its swing from the ground's contour. */
const SWING_DEPTH = 0.6;
/** Rise over run, in a tunnel that has begun to fall. */
const LEAST_FALL = 0.002;

/**
 * A* over (leg, node, depth band). With a guide, which is such a search from the other end, the state has a direction
 * too. Each label keeps its exact road level. From it the road follows the ground, or climbs or falls at the limit.
 */
export class Search {
  /** The cheapest label at the last stop. */
  arrival: Label = NO_LABEL;
  /** For each leg. They have no places until it is reached. */
  readonly states: StaticArray<States>;
  private open: MinHeap = new MinHeap();
  private weight: f64 = 1;
  private taken: i32 = 0;
  /** Those that are tried on the current move. */
  private readonly slopes: StaticArray<f64> = new StaticArray<f64>(6);

  constructor(
    readonly space: Space,
    readonly stops: Stops,
    /** For each direction, and for `ANY_DIRECTION`. */
    private readonly turns: StaticArray<StaticArray<Turn>>,
    private readonly guide: Search | null,
    /** How many directions are expanded from one node and band. */
    private readonly beamWidth: i32,
    /** After each so many states the estimate's weight is raised. Past `MOST_WEIGHT` the search gives up. */
    private readonly statesPerRound: i32,
  ) {
    this.states = new StaticArray<States>(stops.all.length).fill(new States(0, false));
    const start = stops.all[0];
    const first = new Label();
    first.leg = u8(stops.legAt(0, start.node));
    first.node = start.node;
    first.direction = u8(ANY_DIRECTION);
    first.level = f32(start.z);
    first.slope = f32(start.slope);
    this.open.push(0, changetype<i32>(first));
  }

  /** No open state can lead to a road that costs less than this. */
  get frontier(): f64 {
    return this.open.size > 0 ? this.open.leastKey : Infinity;
  }

  /**
   * Takes up to `states` more, and returns whether it is done. That is when the cheapest road is known, and the
   * frontier is `overrun` times its cost.
   */
  run(overrun: f64, states: i32): bool {
    for (const end = this.taken + states; this.open.size > 0;) {
      if (this.taken === end) return false;
      if (++this.taken % this.statesPerRound === 0) {
        if (this.weight > MOST_WEIGHT) break;
        this.raiseWeight(this.taken / this.statesPerRound);
      }
      if (this.arrival !== NO_LABEL && this.frontier >= overrun * this.arrival.cost) break;
      const label = changetype<Label>(this.open.pop());
      if (label.isClosed) continue;
      this.close(label);
      if (this.guide && !this.isWorthExpanding(label)) continue;
      if (i32(label.leg) <= this.stops.lastLeg) this.expand(label);
      else if (this.arrival === NO_LABEL) this.arrival = label;
    }
    return true;
  }

  /** The first label of a state's list, which without a guide is its only one. */
  labelAt(leg: i32, node: i32, band: i32): Label {
    const states = this.states[leg];
    return states.places > 0 ? states.labelAt(node * this.space.bands.count + band) : NO_LABEL;
  }

  private close(label: Label): void {
    label.isClosed = true;
    if (label.parent === NO_LABEL) return;
    this.states[label.leg].setToBeat(label.node * this.space.bands.count + label.band, label.direction, 0);
  }

  @inline
  private statesOf(leg: i32): States {
    if (this.states[leg].places === 0)
      this.states[leg] = new States(
        this.space.lattice.x.length * this.space.bands.count,
        this.guide !== null,
      );
    return this.states[leg];
  }

  private raiseWeight(round: i32): void {
    const before = this.open;
    this.weight *= 1 + WEIGHT_STEP * round;
    this.open = new MinHeap();
    while (before.size > 0) {
      const label = changetype<Label>(before.pop());
      if (!label.isClosed) this.open.push(label.cost + this.weight * label.left, changetype<i32>(label));
    }
  }

  /** It adds what the label's own path makes it pay. */
  private isWorthExpanding(label: Label): bool {
    const space = this.space;
    let closed = 0;
    for (
      let other = this.labelAt(label.leg, label.node, label.band);
      other !== NO_LABEL;
      other = other.sibling
    )
      closed += i32(other.isClosed);
    if (closed > this.beamWidth && i32(label.leg) <= this.stops.lastLeg) return false;
    if (blocksGoal(label, space.lattice, this.stops, space.rules)) return false;
    label.cost += f32(priceOfMeeting(label, space.lattice, this.stops, space.rules));
    return label.cost < Infinity;
  }

  private expand(label: Label): void {
    const stops = this.stops;
    const lattice = this.space.lattice;
    const moves = this.space.moves;
    const rules = this.space.rules;
    const node = label.node;
    const level: f64 = label.level;
    const depth = lattice.ground[node] - level;
    const target = stops.all[label.leg + 1];
    const routeLeg = min(stops.all[label.leg].index, target.index);
    const toTarget = (target.z - level) / sqrt(lattice.gapSquared(node, target.node) + 1);
    const bands = this.space.bands;
    const nearTunnel = max(rules.minCover, 0.7 * rules.maxCut);
    const isGuided = this.guide !== null;
    moves.sample(node);
    const stretch = rules.meanSlope < Infinity ? stretchBefore(label, lattice.cell, rules) : NO_LABEL;
    // The search with free turns keeps one slope in a state, so there this rule could shut the only way.
    const isUnderground = depth > rules.maxCut || (depth > rules.minCover && moves.isBarred(node));
    const mustFall = isGuided && rules.drainedTunnels && isUnderground && label.slope < 0;

    const turns = this.turns[isGuided ? i32(label.direction) : ANY_DIRECTION];
    for (let index = 0; index < turns.length; index++) {
      const turn = turns[index];
      const move = node * DIRECTIONS + turn.direction;
      const length: f64 = moves.at(move).length;
      if (length === 0) continue;
      const next = lattice.neighbours[move];
      if (
        label.parent === NO_LABEL &&
        !stops.all[0].suits(lattice.headingOf(node, next), length, rules.minRadius)
      )
        continue;
      const demand = this.space.demands.onMove(routeLeg, node, next);
      if (demand & Demand.Outside) continue;
      const leg = stops.legAt(label.leg, next);
      const cost = label.cost + turn.price + (turn.swing > 1 ? this.swingPrice(node, move, turn) : 0);
      let limit = rules.steepest * turn.gradeShare;
      if (depth > rules.maxCut) limit = lesser(limit, rules.steepestInTunnel);
      const room = isGuided ? rules.bend * greater(length, lattice.cell) : Infinity;
      // Before the first move the slope may be NaN, and then these are the limits alone.
      let low = label.slope - room > -limit ? lesser(limit, label.slope - room) : -limit;
      let high = label.slope + room < limit ? greater(-limit, label.slope + room) : limit;
      if (stretch !== NO_LABEL) {
        const fall = -steepestAfter(stretch, label, length, -1, rules);
        const rise = steepestAfter(stretch, label, length, 1, rules);
        low = clamp(low, fall, rise);
        high = clamp(high, fall, rise);
      }
      if (mustFall) {
        low = min(low, -LEAST_FALL);
        high = min(high, -LEAST_FALL);
      }

      const slopes = this.slopes;
      let count = 0;
      const isLast = next === stops.goal.node && leg === stops.lastLeg;
      if (isLast) {
        // The end's level is fixed, so the last move gets a little more grade to meet it with.
        const slope = (stops.goal.z - level) / length;
        const spare = 0.3 * rules.steepest;
        const meets =
          stops.goal.suits(lattice.headingOf(node, next), length, rules.minRadius) &&
          !(abs(slope - stops.goal.slope) > room);
        if (meets && slope >= low - spare && slope <= high + spare) slopes[count++] = slope;
      } else {
        if (depth > rules.maxCut || depth < -rules.maxFill) slopes[count++] = clamp(toTarget, low, high);
        const toGround = (lattice.ground[next] - moves.cheapestDepth(move) - level) / length;
        slopes[count] = toGround;
        count += i32(toGround > low) & i32(toGround < high);
        slopes[count++] = high;
        slopes[count++] = low;
        const inTunnel = rules.steepestInTunnel;
        if (inTunnel < limit && lattice.ground[next] - level > nearTunnel) {
          slopes[count++] = clamp(inTunnel, low, high);
          slopes[count++] = clamp(-inTunnel, low, high);
        }
      }

      const states = this.statesOf(leg + i32(isLast));
      const least = f32(cost + moves.at(move).least);
      for (let each = 0; each < count; each++) {
        const band = bands.of(lattice.ground[next] - level - slopes[each] * length);
        const toBeat = states.toBeat(next * bands.count + band, turn.direction);
        if (least < toBeat)
          this.relax(label, leg + i32(isLast), move, demand, slopes[each], band, cost, toBeat);
      }
    }
  }

  private swingPrice(node: i32, move: i32, turn: Turn): f64 {
    const slope = this.space.lattice.slope[node];
    const table = this.space.moves.partOf(move, 0).table;
    const row = table.rowOf(slope / 2);
    const depth = min(this.space.rules.maxCut, SWING_DEPTH * turn.swing * slope);
    return turn.length * max(0, table.inTheOpen(depth, row, 0) - table.inTheOpen(0, row, 0));
  }

  private relax(
    from: Label,
    leg: i32,
    move: i32,
    demand: i32,
    slope: f64,
    band: i32,
    costBefore: f64,
    toBeat: f32,
  ): void {
    const space = this.space;
    const record = space.moves.at(move);
    const level = from.level + slope * record.length;
    const mayTunnel = abs(slope) <= space.rules.steepestInTunnel + 1e-9;
    const cost = f32(costBefore + space.moves.price(move, from.level, level, mayTunnel, from.kind, demand));
    if (cost >= toBeat) return;

    const node = space.lattice.neighbours[move];
    const place = node * space.bands.count + band;
    const direction = move & (DIRECTIONS - 1);
    const states = this.states[leg];
    const label =
      toBeat < Infinity ? states.find(place, direction) : this.newLabel(leg, node, band, direction);
    states.setToBeat(place, direction, cost);
    label.cost = cost;
    label.level = f32(level);
    label.slope = f32(slope);
    label.kind = u8(space.moves.lastKind);
    label.along = from.along + record.length;
    label.parent = from;
    label.steps = from.steps + 1;
    label.landmark = i32(from.steps) % STRIDE === 0 ? from : from.landmark;
    this.open.push(cost + this.weight * label.left, changetype<i32>(label));
  }

  private newLabel(leg: i32, node: i32, band: i32, direction: i32): Label {
    const label = new Label();
    label.leg = u8(leg);
    label.node = node;
    label.band = u8(band);
    label.direction = u8(direction);
    this.states[leg].add(node * this.space.bands.count + band, label);
    label.left = label.sibling === NO_LABEL ? f32(this.estimate(leg, node, band)) : label.sibling.left;
    return label;
  }

  /** Of the cost that is left. The guide keeps one level in a band, so it gives a close estimate and not a bound. */
  private estimate(leg: i32, node: i32, band: i32): f64 {
    if (leg > this.stops.lastLeg) return 0;
    const base = this.space.moves.base;
    const guide = this.guide;
    if (!guide) return base * this.stops.straightFrom(leg, node);
    // Within a via point's tolerance, each search has already passed it.
    const backLeg = guide.stops.legAt(this.stops.lastLeg - leg, node);
    let cost = guide.costAt(backLeg, node, band);
    if (cost === Infinity)
      cost = 1.03 * min(guide.costAt(backLeg, node, band - 1), guide.costAt(backLeg, node, band + 1));
    // A search that ran out has no frontier, though a level that it never held may still lead to the goal.
    const beyond = min(guide.frontier, 3 * guide.arrival.cost);
    return GUIDE_WEIGHT * min(cost, beyond - base * guide.stops.straightFrom(backLeg, node));
  }

  private costAt(leg: i32, node: i32, band: i32): f64 {
    const label = this.labelAt(leg, node, max(0, min(this.space.bands.count - 1, band)));
    return label === NO_LABEL ? Infinity : label.cost;
  }
}

// WebAssembly's own `min` and `max` take several instructions, for the sake of NaN and −0.
function lesser(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

function greater(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

function clamp(value: f64, low: f64, high: f64): f64 {
  return lesser(greater(value, low), high);
}
