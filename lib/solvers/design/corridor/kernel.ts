import CORRIDOR_KERNEL from '../../../kernels/generated/corridor';
import { Kernel } from '../../../kernels/kernel';

/** Of kernels/corridor, which describes the arguments. Arrays and objects are passed by their addresses. */
interface CorridorExports {
  reset(): void;
  latticeOf(x: number, y: number, ground: number, slope: number, neighbours: number, cell: number): number;
  rulesOf(
    steepest: number,
    steepestInTunnel: number,
    bend: number,
    meanSlope: number,
    meanLength: number,
    minRadius: number,
    width: number,
    maxCut: number,
    maxFill: number,
    minCover: number,
    drainedTunnels: boolean,
    overpass: number,
    ownStretch: number,
    overpassPrice: number,
  ): number;
  spaceOf(
    lattice: number,
    rules: number,
    base: number,
    ends: number,
    weights: number,
    narrowestBand: number,
    legsWithRules: number,
  ): number;
  tableOf(
    prices: number,
    widths: number,
    cheapestDepths: number,
    bridges: number,
    tunnels: number,
    slopeStep: number,
    maxCut: number,
    maxFill: number,
  ): number;
  setMove(
    space: number,
    move: number,
    length: number,
    least: number,
    parts: number,
    hasStreams: boolean,
  ): void;
  setPart(
    space: number,
    move: number,
    index: number,
    table: number,
    height: number,
    crossSlope: number,
  ): void;
  setFeatures(
    space: number,
    move: number,
    index: number,
    open: number,
    underground: number,
    dearerLand: number,
    spanned: number,
    headroom: number,
  ): void;
  stopOf(
    node: number,
    index: number,
    tolerance: number,
    z: number,
    heading: number,
    leeway: number,
    slope: number,
  ): number;
  turnOf(direction: number, price: number, length: number, swing: number, gradeShare: number): number;
  searchOf(
    space: number,
    stops: number,
    turns: number,
    guide: number,
    beamWidth: number,
    statesPerRound: number,
  ): number;
  run(search: number, overrun: number, states: number): number;
  costOf(search: number): number;
  movesIn(search: number): number;
  writePath(search: number, nodes: number, levels: number): void;
  markReached(search: number, marks: number): number;
  writeCostsThrough(forward: number, backward: number, costs: number): void;
}

/** What the kernel asks about the land. */
export interface CorridorHost {
  sampleMoves(node: number): void;
  demandAt(leg: number, node: number): number;
  priceOfStreams(move: number, from: number, to: number, fromLevel: number, toLevel: number): number;
}

/** Kept for the next lattice, whose memory is then already mapped. */
let idle: CorridorKernel | undefined;

export class CorridorKernel extends Kernel<CorridorExports> {
  /** A search pauses between its slices, so each needs a kernel to itself. */
  static take(host: CorridorHost): CorridorKernel {
    const kernel = idle ?? new CorridorKernel({ host });
    idle = undefined;
    kernel.current.host = host;
    kernel.exports.reset();
    return kernel;
  }

  private constructor(private readonly current: { host?: CorridorHost }) {
    super(CORRIDOR_KERNEL, {
      sampleMoves: (node: number) => current.host?.sampleMoves(node),
      demandAt: (leg: number, node: number) => current.host?.demandAt(leg, node),
      priceOfStreams: (move: number, from: number, to: number, fromLevel: number, toLevel: number) =>
        current.host?.priceOfStreams(move, from, to, fromLevel, toLevel),
    });
  }

  static giveBack(kernel: CorridorKernel): void {
    kernel.current.host = undefined;
    idle = kernel;
  }
}
