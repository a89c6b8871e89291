import {
  HAUL_TERMS,
  planHaul,
  sumByTerm,
  totalOf,
  type BillItem,
  type Block,
  type Haul,
  type HaulRates,
} from '../../cost';
import type { PitKind } from '../../land';
import type { Breach, Road, Station } from '../road';
import { stretchOf } from '../stations';

/** Metres: a block is no shorter. */
const SHORTEST_BLOCK = 10;
/** The work grows with the square of the blocks, so longer roads have longer ones. */
const MOST_BLOCKS = { road: 300, network: 1500 };

/** The roads with the least-cost haul among them, in place of any that they had. `ends` joins those of a network. */
export function withHaul(
  roads: readonly Road[],
  rates: HaulRates,
  ends?: readonly (readonly [number, number])[],
): Road[] {
  const length = roads.reduce((sum, road) => sum + road.length, 0);
  const size = Math.max(
    SHORTEST_BLOCK,
    length / Math.min(MOST_BLOCKS.network, roads.length * MOST_BLOCKS.road),
  );
  const hauled = roads.map(({ stations }, index) => ({
    blocks: blocksOf(stations, size),
    ends: ends?.[index],
  }));
  return planHaul(hauled, rates).map(({ haul, items }, index) => repriced(roads[index], haul, items, rates));
}

/** What the movement of earth costs a road. */
export function haulCostOf({ items = [] }: Road): number {
  return items.reduce((sum, { key, cost }) => (key in HAUL_TERMS ? sum + cost : sum), 0);
}

function blocksOf(stations: readonly Station[], size: number): Block[] {
  const stride = Math.max(1, Math.round(size / stations[1].s));
  const blocks: Block[] = [];
  for (let first = 0; first < stations.length; first += stride) {
    const last = Math.min(stations.length, first + stride) - 1;
    const { x, y } = stations[(first + last) >> 1];
    const block = {
      x,
      y,
      from: stretchOf(stations, first).from,
      to: stretchOf(stations, last).to,
      surplus: 0,
      waste: 0,
    };
    for (let index = first; index <= last; index++) {
      const { from, to } = stretchOf(stations, index);
      block.surplus += (stations[index].surplus ?? 0) * (to - from);
      block.waste += (stations[index].waste ?? 0) * (to - from);
    }
    blocks.push(block);
  }
  return blocks;
}

function repriced(road: Road, haul: Haul, hauled: readonly BillItem[], rates: HaulRates): Road {
  const withoutHaul = <Figures extends object>(figures: Figures): Figures =>
    Object.fromEntries(Object.entries(figures).filter(([key]) => !(key in HAUL_TERMS))) as Figures;
  const costs = { ...withoutHaul(road.quantities.costs), ...sumByTerm(hauled, 'cost') };
  return {
    ...road,
    cost: totalOf(costs),
    haul,
    quantities: { ...withoutHaul(road.quantities), ...sumByTerm(hauled, 'quantity'), costs },
    items: [...(road.items ?? []).filter(({ key }) => !(key in HAUL_TERMS)), ...hauled],
    breaches: [
      ...overflowsOf(haul, road.length, rates),
      ...road.breaches.filter(({ rule }) => rule !== 'pitCapacity'),
    ],
  };
}

function overflowsOf({ overflow = {} }: Haul, length: number, rates: HaulRates): Breach[] {
  return (Object.entries(overflow) as [PitKind, number][]).map(([kind, volume]) => {
    const pits = rates.pits.filter((pit) => pit.kind === kind);
    const limit = pits.reduce((sum, { capacity }) => sum + capacity, 0);
    const subject =
      pits.length === 1 ? `The ${kind} pit "${pits[0].name}" is` : `All ${pits.length} ${kind} pits are`;
    const [state, need] = kind === 'spoil' ? ['full', 'tipped'] : ['empty', 'borrowed'];
    const message =
      `${subject} ${state} at ${Math.round(limit)} m³, and ${Math.ceil(volume)} m³ more must be ${need}. ` +
      'Raise a capacity, or add a pit.';
    return { rule: 'pitCapacity', from: 0, to: length, message, value: limit + volume, limit };
  });
}
