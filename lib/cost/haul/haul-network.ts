// The movement of earth as a minimum-cost flow. Each class of haul is a chain of arcs along the roads, which earth
// pays to enter. What is unfit for fill has chains of its own, which lead only to the spoil pits.
import { distance, type Point } from '../../geometry/point';
import type { PitKind } from '../../land';
import type { TermKey } from '../terms';
import { FlowNetwork, NO_FLOW, OUTSIDE } from './min-cost-flow';
import { CLASS_TERMS, type ClassRates, type HaulClass, type HaulRates } from './rates';

/** A piece of road within which earth moves for nothing. Its point is its middle. */
export interface Block extends Point {
  from: number;
  to: number;
  /** Compacted m³ that its cut gives, less its fill. */
  surplus: number;
  /** m³ that are unfit for fill. */
  waste: number;
}

export interface HauledRoad {
  blocks: readonly Block[];
  /** In a network, the numbers of the nodes at its start and its goal. */
  ends?: readonly [number, number];
}

/** What a m³ meets on an arc. */
export interface Charge {
  key: TermKey;
  quantity: number;
  cost: number;
  metres?: number;
  by?: HaulClass;
  pit?: string;
  /** No pit has room for it. */
  isOverflow?: boolean;
}

export interface BlockPlace {
  road: number;
  block: number;
  isWaste: boolean;
}

/** An end is absent where the earth is borrowed or spoiled. */
export interface HaulPath {
  from?: BlockPlace;
  to?: BlockPlace;
  charges: Charge[];
  volume: number;
}

/** So that earth which moves for nothing still takes the shortest way. */
const LEAST_PRICE = 1e-9;
/** Metres. Whatever a pit this far away would cost is less than an overflow does. */
const FARTHEST = 1e7;

export function cheapestPaths(roads: readonly HauledRoad[], rates: HaulRates): HaulPath[] {
  return new HaulNetwork(roads, rates).paths();
}

class HaulNetwork {
  private readonly flow = new FlowNetwork();
  private readonly charges = new Map<number, Charge>();
  private readonly places = new Map<number, BlockPlace>();
  private readonly supplies = new Map<number, number>();
  private readonly pitNodes: number[];
  /** For each pit, the block that is nearest to it. */
  private readonly accesses: { road: number; block: number; metres: number }[];

  constructor(
    private readonly roads: readonly HauledRoad[],
    private readonly rates: HaulRates,
  ) {
    this.accesses = rates.pits.map((pit) => nearestBlock(roads, pit));
    this.pitNodes = rates.pits.map(({ name, kind, price, capacity }) => {
      const node = this.flow.addNode();
      const [from, to] = kind === 'borrow' ? [OUTSIDE, node] : [node, OUTSIDE];
      this.charges.set(this.flow.addArc(from, to, price, capacity), {
        key: kind,
        quantity: 1,
        cost: price,
        pit: name,
      });
      return node;
    });
    for (const isWaste of [false, true]) {
      const nodes = roads.map(({ blocks }, road) =>
        blocks.map((_, block) => this.addBlock({ road, block, isWaste })),
      );
      if (!isWaste || this.hasPit('spoil'))
        for (const each of rates.classes) this.addChain(each, nodes, isWaste);
    }
  }

  paths(): HaulPath[] {
    this.flow.solve();
    return Array.from(this.flow.paths(this.supplies), ({ from, to, arcs, amount }) => ({
      from: this.places.get(from),
      to: this.places.get(to),
      charges: arcs.flatMap((arc) => this.charges.get(arc) ?? []),
      volume: amount,
    }));
  }

  private addBlock(place: BlockPlace): number {
    const { surplus, waste } = this.roads[place.road].blocks[place.block];
    const supply = place.isWaste ? waste : surplus;
    if (Math.abs(supply) <= NO_FLOW) return OUTSIDE;
    const node = this.flow.addNode(supply);
    this.places.set(node, place);
    this.supplies.set(node, supply);
    const key = supply > 0 ? 'spoil' : 'borrow';
    const [cost, isOverflow] = [this.rates[key], this.hasPit(key)];
    const [from, to] = supply > 0 ? [node, OUTSIDE] : [OUTSIDE, node];
    const arc = this.flow.addArc(from, to, isOverflow ? this.overflowPrice() : cost);
    this.charges.set(arc, { key, quantity: 1, cost, isOverflow });
    return node;
  }

  /** `blockNodes` has `OUTSIDE` for a block with nothing to give or take. */
  private addChain(rates: ClassRates, blockNodes: readonly number[][], isWaste: boolean): void {
    const { flow } = this;
    const junctions = new Map<number, number>();
    const join = (a: number, b: number, metres: number): void => {
      this.addRun(a, b, metres, rates);
      this.addRun(b, a, metres, rates);
    };
    const chains = this.roads.map(({ blocks, ends }, road) => {
      const chain = blocks.map(() => flow.addNode());
      blocks.forEach(({ from, to }, block) => {
        if (block > 0) join(chain[block - 1], chain[block], (to - blocks[block - 1].from) / 2);
        const node = blockNodes[road][block];
        if (node !== OUTSIDE && (this.supplies.get(node) ?? 0) > 0)
          this.addLoading(node, chain[block], rates);
        else if (node !== OUTSIDE) flow.addArc(chain[block], node, 0);
        ends?.forEach((end, index) => {
          if (block !== index * (blocks.length - 1)) return;
          const junction = junctions.get(end) ?? flow.addNode();
          junctions.set(end, junction);
          join(chain[block], junction, (to - from) / 2);
        });
      });
      return chain;
    });
    this.rates.pits.forEach(({ kind }, pit) => {
      const { road, block, metres } = this.accesses[pit];
      if (kind === 'spoil') return this.addRun(chains[road][block], this.pitNodes[pit], metres, rates);
      if (isWaste) return;
      const loaded = flow.addNode();
      this.addLoading(this.pitNodes[pit], loaded, rates);
      this.addRun(loaded, chains[road][block], metres, rates);
    });
  }

  private addLoading(from: number, to: number, { name, loading }: ClassRates): void {
    const arc = this.flow.addArc(from, to, loading + LEAST_PRICE);
    const key = CLASS_TERMS[name].loading;
    if (key) this.charges.set(arc, { key, quantity: 1, cost: loading });
  }

  private addRun(from: number, to: number, metres: number, { name, perMetre }: ClassRates): void {
    const arc = this.flow.addArc(from, to, (perMetre + LEAST_PRICE) * metres + LEAST_PRICE);
    const key = CLASS_TERMS[name].rate;
    this.charges.set(arc, { key, quantity: metres / 1000, cost: perMetre * metres, metres, by: name });
  }

  private hasPit(kind: PitKind): boolean {
    return this.rates.pits.some((pit) => pit.kind === kind);
  }

  private overflowPrice(): number {
    const { classes, pits, borrow, spoil } = this.rates;
    const dearest = Math.max(borrow, spoil, ...pits.map(({ price }) => price));
    return 1 + 2 * dearest + FARTHEST * classes[0].perMetre;
  }
}

function nearestBlock(
  roads: readonly HauledRoad[],
  point: Point,
): { road: number; block: number; metres: number } {
  let nearest = { road: 0, block: 0, metres: Infinity };
  roads.forEach(({ blocks }, road) =>
    blocks.forEach((middle, block) => {
      const metres = distance(middle, point);
      if (metres < nearest.metres) nearest = { road, block, metres };
    }),
  );
  return nearest;
}
