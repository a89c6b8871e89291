import { costModelOf } from '../../../cost';
import { clamp } from '../../../geometry/clamp';
import type { Point3 } from '../../../geometry/point';
import type { Job } from '../../../jobs/job';
import { overstepOf, type Corridor } from '../../../land';
import {
  CROSSING_HEADROOM,
  crossingDesignsOf,
  DEFAULT_TOLERANCE,
  demandAt,
  hasDemands,
  OWN_STRETCH,
  tunnelGradeLimit,
  USUAL_MEAN_LENGTH,
  type DesignInput,
  type LegStructure,
} from '../../../road';
import { aimedEndsOf } from '../end-headings';
import { overpassPrice } from '../objective/passing';
import { CorridorKernel, type CorridorHost } from './kernel';
import { DIRECTIONS, type Lattice } from './lattice';
import { MoveStreams } from './move-streams';
import { MoveSampler } from './moves';
import { turnsOn } from './turns';

/** The address of a search in the kernel. */
export type Search = number;

/** For a search with directions. */
export interface Guidance {
  /** A search with free turns from the other end, that has been run. */
  guide: Search;
  /** How many directions are expanded from one node and band. */
  beamWidth: number;
  /** After each so many states, the guide counts for more. */
  statesPerRound: number;
}

/** As `Demand` in kernels/corridor. */
const DEMANDS: Record<LegStructure, number> = { tunnel: 1, bridge: 2, noTunnel: 4, none: 4 + 8 };
const OUTSIDE = 16;
/** States between two pauses. */
const SLICE = 20_000;
const NEVER = 2 ** 31 - 1;

/** A lattice in the kernel, with the searches on it. `close` ends them all. */
export class SearchSpace implements CorridorHost {
  private readonly kernel = CorridorKernel.take(this);
  private readonly address: number;
  private readonly turns: number;
  private readonly sampler: MoveSampler;
  private readonly streams?: MoveStreams;

  constructor(
    private readonly input: DesignInput,
    readonly lattice: Lattice,
    /** Of the grade limits. A smooth road is shorter than the lattice's, so the lattice must climb more gently. */
    gradeShare: number,
    /** For each node, what a metre that ends there costs on top. */
    surcharges: readonly number[] = [],
  ) {
    const { kernel } = this;
    const { exports } = kernel;
    const costs = costModelOf(input);
    const doubles = (values: readonly number[]): number => kernel.put(new Float64Array(values));
    const designs = crossingDesignsOf(input);
    this.streams = designs && new MoveStreams(input, designs, lattice.neighbours.length);
    // Where length is free, the shortest of equal roads is still the best.
    const base = Math.max(0.01, costs.base);
    const { tunnel, bridge } = costs.ends;
    this.address = exports.spaceOf(
      exports.latticeOf(
        doubles(lattice.nodes.map(({ x }) => x)),
        doubles(lattice.nodes.map(({ y }) => y)),
        doubles(lattice.ground),
        doubles(lattice.slope),
        kernel.put(lattice.neighbours),
        lattice.cell,
      ),
      this.putRules(gradeShare),
      base,
      doubles(designs || tunnel + bridge > 0 ? [0, tunnel, bridge] : []),
      doubles((input.weights?.grades ?? []).flatMap(({ slope, price }) => [slope, price])),
      // A band is about what one move can climb: any wider, and no run of moves could leave it.
      clamp((0.8 * lattice.cell * input.standard.maxGrade) / 100, 0.7, 4),
      hasDemands(input.waypoints) ? input.waypoints.length - 1 : 0,
    );
    this.turns = this.putAll(turnsOn(lattice, input), (turns) =>
      this.putAll(turns, (turn) =>
        exports.turnOf(turn.direction, turn.price, turn.length, turn.swing, turn.gradeShare),
      ),
    );
    const leastPrices = lattice.nodes.map((_, node) => base + (surcharges.at(node) ?? 0));
    this.sampler = new MoveSampler(input, lattice, kernel, this.address, leastPrices, this.streams);
  }

  close(): void {
    CorridorKernel.giveBack(this.kernel);
  }

  /** Runs until the cheapest road is known, and on until every way is that costs up to `overrun` times as much. */
  *search(direction: 'forward' | 'backward', overrun: number, guidance?: Guidance): Job<void, Search> {
    const { exports } = this.kernel;
    const { guide = 0, beamWidth = DIRECTIONS, statesPerRound = NEVER } = guidance ?? {};
    const stops = this.putStops(direction);
    const search = exports.searchOf(this.address, stops, this.turns, guide, beamWidth, statesPerRound);
    while (!exports.run(search, overrun, SLICE)) yield;
    return search;
  }

  /** Infinity where it did not arrive. */
  costOf(search: Search): number {
    return this.kernel.exports.costOf(search);
  }

  pathOf(search: Search): Point3[] {
    const { kernel } = this;
    const count = kernel.exports.movesIn(search) + 1;
    const [nodes, levels] = [kernel.put(new Int32Array(count)), kernel.put(new Float64Array(count))];
    kernel.exports.writePath(search, nodes, levels);
    const z = kernel.view(Float64Array, levels, count);
    return Array.from(kernel.view(Int32Array, nodes, count), (node, index) => ({
      ...this.lattice.nodes[node],
      z: z[index],
    }));
  }

  /** The last leg that it came to, and for each node whether it was reached on that. */
  reachedBy(search: Search): { leg: number; marks: Uint8Array } {
    const { kernel, lattice } = this;
    const marks = kernel.put(new Uint8Array(lattice.nodes.length));
    const leg = kernel.exports.markReached(search, marks);
    return { leg, marks: kernel.view(Uint8Array, marks, lattice.nodes.length).slice() };
  }

  /** For each node, of the best road through it. */
  costsThrough(forward: Search, backward: Search): Float64Array {
    const { kernel, lattice } = this;
    const costs = kernel.put(new Float64Array(lattice.nodes.length));
    kernel.exports.writeCostsThrough(forward, backward, costs);
    return kernel.view(Float64Array, costs, lattice.nodes.length).slice();
  }

  sampleMoves(node: number): void {
    this.sampler.sample(node);
  }

  demandAt(leg: number, node: number): number {
    const { nodes, cell } = this.lattice;
    const { structure, corridor } = demandAt(this.input.waypoints, leg, nodes[node]);
    const isOutside = !!corridor && overstepOf(corridor, nodes[node]).distance > slackOf(corridor, cell);
    return (structure ? DEMANDS[structure] : 0) + (isOutside ? OUTSIDE : 0);
  }

  priceOfStreams(move: number, from: number, to: number, fromLevel: number, toLevel: number): number {
    return this.streams?.price(move, from, to, fromLevel, toLevel) ?? 0;
  }

  private putAll<Each>(all: readonly Each[], put: (each: Each) => number): number {
    return this.kernel.put(Int32Array.from(all, put));
  }

  private putRules(gradeShare: number): number {
    const { standard } = this.input;
    const { maxGrade, maxMeanGrade = Infinity, meanGradeLength = USUAL_MEAN_LENGTH, width } = standard;
    return this.kernel.exports.rulesOf(
      (gradeShare * maxGrade) / 100,
      (gradeShare * tunnelGradeLimit(standard)) / 100,
      1.3 / (100 * Math.max(0.01, Math.min(standard.crestK, standard.sagK))),
      maxMeanGrade < gradeShare * maxGrade ? (gradeShare * maxMeanGrade) / 100 : Infinity,
      meanGradeLength,
      standard.minRadius,
      width,
      standard.maxCut,
      standard.maxFill,
      standard.minCover,
      standard.drainedTunnels ?? false,
      CROSSING_HEADROOM + 4,
      OWN_STRETCH * width,
      overpassPrice(this.input),
    );
  }

  private putStops(direction: 'forward' | 'backward'): number {
    const { input, lattice, kernel } = this;
    const [start, goal] = aimedEndsOf(input);
    const isBack = direction === 'backward';
    const stops = input.waypoints.map(({ tolerance = DEFAULT_TOLERANCE }, index, { length }) => {
      const node = lattice.waypointNodes[index];
      const end = index === 0 ? start : index === length - 1 ? goal : undefined;
      const { z = lattice.ground[node], heading = NaN, leeway = 0, slope = NaN } = end ?? {};
      const [facing, rising] = isBack ? [heading + Math.PI, -slope] : [heading, slope];
      return kernel.exports.stopOf(node, index, end ? 0 : tolerance, z, facing, leeway, rising);
    });
    return kernel.put(new Int32Array(isBack ? stops.reverse() : stops));
  }
}

/** Metres by which a node may lie outside a corridor. A lattice cannot follow a strip narrower than its cells. */
function slackOf({ width }: Corridor, cell: number): number {
  return width === undefined ? 0 : clamp(1.2 * cell - width / 2, 0, cell);
}
