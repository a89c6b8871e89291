import { FlowNetwork, OUTSIDE, type HaulRates } from '../../../cost';
import { clamp } from '../../../geometry/clamp';
import { distance } from '../../../geometry/point';
import { PIT_KINDS, type PitKind } from '../../../land';
import type { LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/accumulator';
import type { LocalModel } from '../descent/local-model';
import type { Changing } from './changing';

/** Earth may be had or left at this price for a m³, up to so many m³. */
interface Outlet {
  price: number;
  capacity: number;
}

/** For one block of samples. Each list rises in price, and its last has no limit. */
type Outlets = Record<PitKind, Outlet[]>;

/** m³ in a unit of a link's variable, so that the damping of a step does not hold it back. */
const UNIT = 100;
/** Longer blocks widen the model's matrix, and shorter ones add to its variables. */
const BLOCKS = { wanted: 200, leastSamples: 4, mostSamples: 12 };
/** Of a pit's capacity, what the search may plan on. The rest is for what fitting the line changes. */
const PLANNED = 0.9;
/** Times the dearest pit and a haul along the whole road: what an overflow weighs. */
const OVERFLOW = 10;

/** The last sample of each block but the last. The earth that passes there is a variable of the model. */
export function haulLinks({ s }: LineGeometry): number[] {
  const stride = clamp(Math.ceil(s.length / BLOCKS.wanted), BLOCKS.leastSamples, BLOCKS.mostSamples);
  return Array.from({ length: Math.ceil(s.length / stride) - 1 }, (_, link) => (link + 1) * stride - 1);
}

/**
 * The least price of haul, borrow and spoil, for lines near one line. That price is convex and has corners, where cut
 * just makes fill, and the best road lies in them. So the model holds the whole transport problem, and not only its prices.
 */
export class HaulPrice {
  /** The first sample of each block, and then the number of samples. */
  private readonly starts: number[];
  private readonly outlets: Outlets[];

  constructor(
    private readonly rates: HaulRates,
    near: LineGeometry,
  ) {
    this.starts = [0, ...haulLinks(near).map((sample) => sample + 1), near.s.length];
    this.outlets = this.outletsAlong(near);
  }

  add(geometry: LineGeometry, sum: Accumulator, surpluses: readonly Changing[], wasted: number): void {
    const { starts, rates } = this;
    const { s } = geometry;
    const network = new FlowNetwork();
    const volumes = this.outlets.map((_, block) => {
      let volume = 0;
      for (let sample = starts[block]; sample < starts[block + 1]; sample++)
        volume += surpluses[sample].value * geometry.shareOf(sample);
      return volume;
    });
    const nodes = volumes.map((volume) => network.addNode(volume));
    const outlets = this.outlets.map(({ borrow, spoil }) => ({
      borrow,
      spoil: this.lessWaste(spoil, wasted),
    }));
    outlets.forEach(({ borrow, spoil }, block) => {
      for (const { price, capacity } of borrow) network.addArc(OUTSIDE, nodes[block], price, capacity);
      for (const { price, capacity } of spoil) network.addArc(nodes[block], OUTSIDE, price, capacity);
    });
    const links = nodes.slice(1).map((next, link) => {
      const price = (rates.perMetre * (s[starts[link + 2] - 1] - s[starts[link]] + s[1])) / 2;
      return {
        price,
        on: network.addArc(nodes[link], next, price),
        back: network.addArc(next, nodes[link], price),
      };
    });
    sum.at().price += network.solve();

    const { model } = sum;
    if (!model) return;
    const carried = links.map(({ on, back }) => network.flowOn(on) - network.flowOn(back));
    links.forEach(({ price }, link) => model.range(carried[link], 0, 0, price).link(link, UNIT));
    outlets.forEach(({ borrow, spoil }, block) => {
      const left = volumes[block] + (carried[block - 1] ?? 0) - (carried[block] ?? 0);
      // A corner with two slopes is a linear part and an even one.
      model.linear();
      this.addBlock(model, geometry, surpluses, block, (spoil[0].price - borrow[0].price) / 2);
      model.range(left, 0, 0, (spoil[0].price + borrow[0].price) / 2);
      addCorners(model, spoil, 1, left);
      addCorners(model, borrow, -1, left);
      this.addBlock(model, geometry, surpluses, block, 1);
    });
  }

  /** The derivative of what a block has left over. */
  private addBlock(
    model: LocalModel,
    geometry: LineGeometry,
    surpluses: readonly Changing[],
    block: number,
    scale: number,
  ): void {
    model.link(block - 1, scale * UNIT).link(block, -scale * UNIT);
    for (let sample = this.starts[block]; sample < this.starts[block + 1]; sample++) {
      const { value, perX, perY, perZ } = surpluses[sample];
      const metres = scale * geometry.shareOf(sample);
      model.sample(sample, metres * perX, metres * perY, metres * perZ);
      if (sample + 1 < surpluses.length)
        model.segment(sample, (scale * (value + surpluses[sample + 1].value)) / 2, 0, 0);
    }
  }

  private outletsAlong({ line, total }: LineGeometry): Outlets[] {
    const { pits, perMetre } = this.rates;
    const middles = this.starts.slice(1).map((end, block) => line.at((this.starts[block] + end - 1) >> 1));
    const outlets = middles.map((): Outlets => ({ borrow: [], spoil: [] }));
    for (const kind of PIT_KINDS) {
      let dearest = 0;
      for (const pit of pits.filter((each) => each.kind === kind)) {
        const gaps = middles.map((middle) => distance(middle, pit));
        const gap = Math.min(...gaps);
        const price = pit.price + perMetre * gap;
        outlets[gaps.indexOf(gap)][kind].push({ price, capacity: PLANNED * pit.capacity });
        dearest = Math.max(dearest, price + perMetre * total);
      }
      const last = { price: dearest > 0 ? OVERFLOW * dearest : this.rates[kind], capacity: Infinity };
      for (const each of outlets) each[kind] = [...each[kind].sort((a, b) => a.price - b.price), last];
    }
    return outlets;
  }

  /** What is unfit for fill takes its share of each pit's room. */
  private lessWaste(outlets: Outlet[], wasted: number): Outlet[] {
    if (outlets.length === 1) return outlets;
    const room = this.rates.pits.reduce(
      (sum, { kind, capacity }) => (kind === 'spoil' ? sum + capacity : sum),
      0,
    );
    const share = room > wasted ? 1 - wasted / room : 0;
    return outlets.map(({ price, capacity }) => ({
      price,
      capacity: capacity < Infinity ? share * capacity : capacity,
    }));
  }
}

/** Where one outlet is used up, and the next takes over. */
function addCorners(model: LocalModel, outlets: readonly Outlet[], sign: 1 | -1, left: number): void {
  for (let index = 1, used = outlets[0].capacity; used < Infinity; used += outlets[index++].capacity)
    model.corner(sign, sign * left - used, outlets[index].price - outlets[index - 1].price);
}
