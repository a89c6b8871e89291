import TRACE_KERNEL from '../../kernels/generated/trace';
import { Kernel } from '../../kernels/kernel';
import { EffortCounter } from './effort';
import type { Obstacles } from './obstacles';

/** Of an object or an array in the kernel's memory. 0 is none. */
export type Address = number;
/** 1 or 0. */
type Flag = number;

export const enum Travel {
  Leaving,
  Arriving,
}

/** kernels/trace/index.ts. */
export interface TraceExports {
  takeSpent(): number;
  takeExpanded(): number;
  finishGraph(): void;
  /** Returns the most bytes that have ever been in use. */
  forgetAll(): number;
  /** Frees all that was made since `finishGraph`. */
  forgetSearches(): void;

  newLattice(
    columns: number,
    rows: number,
    stride: number,
    origin: number,
    size: number,
    spacing: number,
  ): Address;
  heightsOf(lattice: Address): Address;
  newCosts(maxGrade: number, lengthWeight: number, slopeWeight: number, slopeExponent: number): Address;
  rateAtLeast(costs: Address, grade: number): number;
  newRoads(lattice: Address, costs: Address, shifts: Address, runs: Address, directions: Address): Address;
  markRow(roads: Address, row: number): void;
  roadCost(roads: Address, node: number, move: number): number;
  newGraph(
    lattice: Address,
    directionCount: number,
    turnCosts: Address,
    roads: Address,
    isClear: boolean,
    usualMoveCost: number,
  ): Address;
  leastRate(graph: Address): number;

  newTerrain(columns: number, rows: number, spacing: number, heights: Address): Address;
  addSpans(
    graph: Address,
    terrain: Address,
    costs: Address,
    side: number,
    clearance: number,
    minRun: number,
    maxRun: number,
    mostEnds: number,
  ): Address;
  addFan(spans: Address, dx: Address, dy: Address, counts: Address, isSample: boolean): void;
  addRing(spans: Address): Flag;
  addGradeBounds(spans: Address, lattice: Address, highest: Address, reach: number): void;
  listEnds(spans: Address, node: number, direction: number, travel: Travel): number;
  listedEnd(spans: Address, index: number): number;
  spanCost(spans: Address, from: number, to: number): number;

  newNodeSearch(graph: Address, source: number, target: number, travel: Travel): Address;
  newArcs(graph: Address): Address;
  newSideSearch(graph: Address, arcs: Address, source: number, target: number): Address;
  advance(search: Address, slack: number, most: number): Flag;
  frontier(search: Address): number;
  costFound(search: Address, node: number): number;

  newRouteSearch(graph: Address, order: number, stateLimit: number): Address;
  addLeg(search: Address, graph: Address, to: number, costsToGo: Address, later: number): void;
  setHorizon(search: Address, horizon: number, spanHorizon: number): void;
  start(search: Address, node: number): void;
  sweep(search: Address): Flag;
  isOutgrown(search: Address): Flag;
  leastWaiting(search: Address): number;
  statesExpanded(search: Address): number;
  furthestLeg(search: Address): number;
  hasStoodOn(search: Address, leg: number, node: number): Flag;
  arrival(search: Address): Address;
  arrivalCost(search: Address): number;
  nodeOf(search: Address, state: Address): number;
  entryOf(state: Address): number;
  previousOf(state: Address): Address;

  newQueue(bucketWidth: number): Address;
  push(queue: Address, key: number, item: number): void;
  floor(queue: Address): number;
  pop(queue: Address): number;
}

/** A kernel that has held more than this is not kept for the next solve. */
const MOST_SPARE_BYTES = 2 ** 26;

/** Its pages are mapped already, and it need not grow, which would set off the garbage collector. */
let spare: TraceKernel | undefined;

/** The WebAssembly that holds one move graph and its searches. It calls back for the tolls of obstacles. */
export class TraceKernel {
  readonly exports: TraceExports;
  /** It asks these for tolls. They are made once the kernel has a lattice. */
  obstacles?: Obstacles;
  private readonly kernel: Kernel<TraceExports>;
  /** Of the tolls since the last `charge`. */
  private readonly tollEffort = new EffortCounter();

  private constructor() {
    const { tollEffort } = this;
    this.kernel = new Kernel<TraceExports>(TRACE_KERNEL, {
      roadToll: (from: number, to: number, move: number, run: number): number =>
        this.obstacles?.roadToll(from, to, move, run, tollEffort) ?? 0,
      spanToll: (from: number, to: number, isTunnel: Flag): number =>
        this.obstacles?.spanToll(from, to, isTunnel ? 'tunnel' : 'bridge', tollEffort) ?? 0,
    });
    this.exports = this.kernel.exports;
  }

  /** An empty one. */
  static take(): TraceKernel {
    const kernel = spare ?? new TraceKernel();
    spare = undefined;
    return kernel;
  }

  /** Optional. Nothing that was made in it may be used again. */
  release(): void {
    this.obstacles = undefined;
    this.charge(new EffortCounter());
    if (this.exports.forgetAll() <= MOST_SPARE_BYTES) keepSpare(this);
  }

  copyOf(array: Float64Array | Float32Array | Int32Array): Address {
    return this.kernel.put(array);
  }

  /** It becomes empty when the kernel's memory grows. */
  doublesAt(address: Address, length: number): Float64Array {
    return this.kernel.view(Float64Array, address, length);
  }

  /** Counts the work that has been done since the last charge. */
  charge(effort: EffortCounter): void {
    effort.spent += this.exports.takeSpent() + this.tollEffort.spent;
    effort.expanded += this.exports.takeExpanded();
    this.tollEffort.spent = 0;
  }
}

function keepSpare(kernel: TraceKernel): void {
  spare = kernel;
}
