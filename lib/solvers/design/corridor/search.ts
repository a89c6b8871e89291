import { clamp } from '../../../geometry/clamp';
import type { Point3 } from '../../../geometry/point';
import type { Job } from '../../../jobs/job';
import { tunnelGradeLimit, type DesignInput, type LegStructure } from '../../../road';
import { MinHeap } from '../../../queue/min-heap';
import { blocksGoal, meetsItself, STRIDE } from './crossings';
import { DIRECTIONS, type Lattice } from './lattice';
import type { LegLimits } from './leg-limits';
import { MeanGradeRoom } from './long-grades';
import type { Moves } from './moves';
import { PriceTable } from './price-table';
import { Labels, NO_LABEL, type DepthBands } from './states';
import { legAt, suitsTieIn, type Stop } from './stops';
import { ANY_DIRECTION, freeTurns, type Turn } from './turns';

/** What every search on one lattice shares. */
export interface SearchSpace {
  input: DesignInput;
  lattice: Lattice;
  moves: Moves;
  bands: DepthBands;
  /** Absent where no leg has rules. */
  legs?: LegLimits;
  /** Of the grade limits. A smooth road is shorter than the lattice's, so the lattice must climb more gently. */
  gradeShare: number;
}

export interface TurnLimits {
  turns: Turn[][];
  /** How many directions are expanded from one node and band. */
  beamWidth: number;
  /** After each so many states the heuristic's weight is raised. Past `MOST_WEIGHT` the search gives up. */
  statesPerRound: number;
}

/** The cost that is left from a state. */
export type Heuristic = (leg: number, node: number, band: number) => number;

const SLICE = 8000;
const WEIGHT_STEP = 0.06;
const MOST_WEIGHT = 4;
/** A curve that swings out on a hillside lies, on average, this share of its swing from the ground's contour. */
const SWING_DEPTH = 0.6;
/** Rise over run, in a tunnel that has begun to fall. */
const LEAST_FALL = 0.002;
const FREE_TURNS = freeTurns();

/**
 * A* over (leg, node, depth band), and direction too where it is given turn limits. Each label keeps its exact
 * road level. From it the road follows the ground, climbs at the limit, or falls at the limit.
 */
export class Search {
  readonly labels = new Labels();
  /** The cheapest label at the last stop. */
  arrival = NO_LABEL;
  /** For each leg, by node and band, the first of a list of labels. */
  private readonly lists: Int32Array[] = [];
  private open = new MinHeap();
  private weight = 1;
  private readonly steepest: number;
  private readonly steepestInTunnel: number;
  /** The change of slope that a metre of vertical curve gives. */
  private readonly bend: number;
  private readonly meanGrade: MeanGradeRoom | undefined;
  /** What the leg asks of the move that is being tried. */
  private structure?: LegStructure;

  constructor(
    private readonly space: SearchSpace,
    private readonly stops: readonly Stop[],
    private readonly estimate: Heuristic,
    private readonly turnLimits?: TurnLimits,
  ) {
    const { standard } = space.input;
    this.steepest = (space.gradeShare * standard.maxGrade) / 100;
    this.steepestInTunnel = (space.gradeShare * tunnelGradeLimit(standard)) / 100;
    this.bend = 1.3 / (100 * Math.max(0.01, Math.min(standard.crestK, standard.sagK)));
    this.meanGrade = MeanGradeRoom.of(standard, space.gradeShare);
    const [{ node, z, slope = NaN }] = stops;
    const first = this.labels.add(legAt(stops, 0, stops[0]), node, ANY_DIRECTION, NO_LABEL);
    this.labels.level[first] = z;
    this.labels.slope[first] = slope;
    this.open.push(0, first);
  }

  /** No open state can lead to a road that costs less than this. */
  get frontier(): number {
    return this.open.size > 0 ? this.open.leastKey : Infinity;
  }

  /** Searches until the cheapest road is known, and on until the frontier is `overrun` times its cost. */
  *run(overrun: number): Job<void, void> {
    const { labels } = this;
    for (let taken = 1; this.open.size > 0; taken++) {
      if (this.turnLimits && taken % this.turnLimits.statesPerRound === 0) {
        if (this.weight > MOST_WEIGHT) return;
        this.raiseWeight(taken / this.turnLimits.statesPerRound);
      }
      const { open } = this;
      if (this.arrival !== NO_LABEL && open.leastKey >= overrun * labels.cost[this.arrival]) return;
      if (taken % SLICE === 0) yield;
      const label = open.pop();
      if (labels.isClosed[label]) continue;
      labels.isClosed[label] = 1;
      if (this.turnLimits && !this.isWorthExpanding(label, this.turnLimits)) continue;
      if (labels.leg[label] < this.stops.length - 1) this.expand(label);
      else if (this.arrival === NO_LABEL) this.arrival = label;
    }
  }

  /** The first label of a state's list, which without turn limits is its only one. */
  labelAt(leg: number, node: number, band: number): number {
    return this.lists[leg]?.[node * this.space.bands.count + band] ?? NO_LABEL;
  }

  path(): Point3[] {
    const { node, level, parent } = this.labels;
    const points: Point3[] = [];
    for (let label = this.arrival; label !== NO_LABEL; label = parent[label]) {
      points.push({ ...this.space.lattice.nodes[node[label]], z: level[label] });
    }
    return points.reverse();
  }

  private raiseWeight(round: number): void {
    const { cost, left, isClosed, count } = this.labels;
    this.weight *= 1 + WEIGHT_STEP * round;
    this.open = new MinHeap();
    for (let label = 1; label < count; label++) {
      if (!isClosed[label]) this.open.push(cost[label] + this.weight * left[label], label);
    }
  }

  private isWorthExpanding(label: number, { beamWidth }: TurnLimits): boolean {
    const { labels } = this;
    const { lattice, bands, input } = this.space;
    const node = labels.node[label];
    let closed = 0;
    const band = bands.of(lattice.ground[node] - labels.level[label]);
    for (
      let other = this.labelAt(labels.leg[label], node, band);
      other !== NO_LABEL;
      other = labels.sibling[other]
    ) {
      closed += labels.isClosed[other];
    }
    if (closed > beamWidth && labels.leg[label] < this.stops.length - 1) return false;
    if (blocksGoal(labels, label, lattice, this.stops, input.standard)) return false;
    return !meetsItself(labels, label, lattice, input.standard);
  }

  private expand(label: number): void {
    const { labels, stops, turnLimits } = this;
    const { lattice, moves, input, legs } = this.space;
    const { maxCut, maxFill, minCover, minRadius } = input.standard;
    const node = labels.node[label];
    const level = labels.level[label];
    const depth = lattice.ground[node] - level;
    const target = stops[labels.leg[label] + 1];
    const last = stops[stops.length - 1];
    const routeLeg = Math.min(stops[labels.leg[label]].index, target.index);
    const here = lattice.nodes[node];
    const toTarget = (target.z - level) / Math.sqrt((target.x - here.x) ** 2 + (target.y - here.y) ** 2 + 1);
    const isFirst = labels.parent[label] === NO_LABEL;
    moves.sample(node);
    this.meanGrade?.lookBack(labels, label, lattice.cell);
    // The search with free turns keeps one slope in a state, so there this rule could shut the only way.
    const isUnderground = depth > maxCut || (depth > minCover && moves.isBarred(node));
    const mustFall = turnLimits && input.standard.drainedTunnels && isUnderground && labels.slope[label] < 0;

    for (const turn of turnLimits ? turnLimits.turns[labels.direction[label]] : FREE_TURNS) {
      const move = node * DIRECTIONS + turn.direction;
      const length = moves.lengths[move];
      if (length === 0) continue;
      if (isFirst && !suitsTieIn(stops[0], lattice.headingOf(turn.direction), length, minRadius)) continue;
      const next = lattice.neighbours[move];
      if (legs?.isOutside(routeLeg, next)) continue;
      this.structure = legs?.structureOn(routeLeg, node, next);
      const leg = legAt(stops, labels.leg[label], lattice.nodes[next]);
      const cost = labels.cost[label] + turn.price + (turn.swing > 1 ? this.swingPrice(node, move, turn) : 0);
      const limit = Math.min(
        this.steepest * turn.gradeShare,
        depth > maxCut ? this.steepestInTunnel : Infinity,
      );
      // Before the first move the slope may be NaN, and then these are the limits alone.
      const room = turnLimits ? this.bend * Math.max(length, lattice.cell) : Infinity;
      let low = labels.slope[label] - room > -limit ? Math.min(limit, labels.slope[label] - room) : -limit;
      let high = labels.slope[label] + room < limit ? Math.max(-limit, labels.slope[label] + room) : limit;
      if (this.meanGrade) {
        const [fall, rise] = [-this.meanGrade.steepest(length, -1), this.meanGrade.steepest(length, 1)];
        [low, high] = [clamp(low, fall, rise), clamp(high, fall, rise)];
      }
      if (mustFall) [low, high] = [Math.min(low, -LEAST_FALL), Math.min(high, -LEAST_FALL)];

      if (next === last.node && leg === stops.length - 2) {
        // The end's level is fixed, so the last move gets a little more grade to meet it with.
        const slope = (last.z - level) / length;
        const spare = 0.3 * this.steepest;
        const suits = suitsTieIn(last, lattice.headingOf(turn.direction), length, minRadius);
        const meetsGrade = !(Math.abs(slope - (last.slope ?? NaN)) > room);
        if (suits && meetsGrade && slope >= low - spare && slope <= high + spare)
          this.relax(label, leg + 1, move, slope, cost);
        continue;
      }
      if (depth > maxCut || depth < -maxFill) this.relax(label, leg, move, clamp(toTarget, low, high), cost);
      const toGround = (lattice.ground[next] - moves.cheapestDepth(move) - level) / length;
      if (toGround > low && toGround < high) this.relax(label, leg, move, toGround, cost);
      this.relax(label, leg, move, high, cost);
      this.relax(label, leg, move, low, cost);
      if (this.steepestInTunnel < limit && lattice.ground[next] - level > Math.max(minCover, 0.7 * maxCut)) {
        this.relax(label, leg, move, clamp(this.steepestInTunnel, low, high), cost);
        this.relax(label, leg, move, clamp(-this.steepestInTunnel, low, high), cost);
      }
    }
  }

  private swingPrice(node: number, move: number, { swing, length }: Turn): number {
    const { lattice, moves, input } = this.space;
    const slope = lattice.slope[node];
    const row = PriceTable.rowOf(slope / 2);
    const depth = Math.min(input.standard.maxCut, SWING_DEPTH * swing * slope);
    const table = moves.tableOf(move);
    return length * Math.max(0, table.inTheOpen(depth, row) - table.inTheOpen(0, row));
  }

  private relax(from: number, leg: number, move: number, slope: number, costBefore: number): void {
    const { labels } = this;
    const { lattice, moves, bands } = this.space;
    const node = lattice.neighbours[move];
    const level = labels.level[from] + slope * moves.lengths[move];
    const band = bands.of(lattice.ground[node] - level);
    const direction = this.turnLimits ? move % DIRECTIONS : 0;
    const lists = (this.lists[leg] ??= new Int32Array(lattice.nodes.length * bands.count));
    const list = node * bands.count + band;
    let label = lists[list];
    while (label !== NO_LABEL && labels.direction[label] !== direction) label = labels.sibling[label];
    if (labels.isClosed[label]) return;

    const toBeat = label === NO_LABEL ? Infinity : labels.cost[label];
    if (costBefore + moves.base * moves.lengths[move] >= toBeat) return;
    const mayTunnel = Math.abs(slope) <= this.steepestInTunnel + 1e-9;
    const cost =
      costBefore + moves.price(move, labels.level[from], level, mayTunnel, labels.kind[from], this.structure);
    if (cost >= toBeat) return;
    const left = leg < this.stops.length - 1 ? this.estimate(leg, node, band) : 0;
    if (left === Infinity) return;

    if (label === NO_LABEL) label = lists[list] = labels.add(leg, node, direction, lists[list]);
    labels.cost[label] = cost;
    labels.level[label] = level;
    labels.slope[label] = slope;
    labels.kind[label] = moves.lastKind;
    labels.along[label] = labels.along[from] + moves.lengths[move];
    labels.parent[label] = from;
    labels.steps[label] = labels.steps[from] + 1;
    labels.landmark[label] = labels.steps[from] % STRIDE === 0 ? from : labels.landmark[from];
    labels.left[label] = left;
    this.open.push(cost + this.weight * left, label);
  }
}
