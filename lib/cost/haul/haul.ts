import { ItemList, type BillItem } from '../items';
import { cheapestPaths, type Block, type BlockPlace, type HauledRoad, type HaulPath } from './haul-network';
import type { HaulClass, HaulRates } from './rates';

/** Where earth comes from or goes: a stretch of road, a pit, or with neither, anywhere off the site. */
export interface HaulEnd {
  from?: number;
  to?: number;
  /** In a network, where the stretch is on another branch than the move's own. */
  branch?: number;
  pit?: string;
}

/** All that one class of haul takes from one cutting or pit to one embankment or pit. */
export interface Move {
  origin: HaulEnd;
  destination: HaulEnd;
  /** Absent where it is borrowed or spoiled on the spot. */
  by?: HaulClass;
  /** It is unfit for fill. */
  isWaste?: boolean;
  /** m³: compacted, but waste as it lay. */
  volume: number;
  /** The mean, m. */
  distance: number;
}

export interface Haul {
  /** In order of station. */
  moves: Move[];
  /** m³ for which the pits have no room, or no earth. Absent where there are none. */
  overflow?: Partial<Record<'borrow' | 'spoil', number>>;
}

/** m³. A smaller move is paid for, and not listed. */
const LEAST_MOVE = 0.5;

/** The least-cost movement of earth on roads together. Each pays for what it digs, and for what it borrows. */
export function planHaul(
  roads: readonly HauledRoad[],
  rates: HaulRates,
): { haul: Haul; items: BillItem[] }[] {
  const paths = cheapestPaths(roads, rates);
  const runs = roads.map(({ blocks }) => ({
    fit: runsOf(blocks, 'surplus'),
    waste: runsOf(blocks, 'waste'),
  }));
  const runAt = (place?: BlockPlace): string =>
    place ? `${place.road} ${runs[place.road][place.isWaste ? 'waste' : 'fit'][place.block]}` : '';
  return roads.map((_, road) => {
    const items = new ItemList();
    const moves = new Map<string, Move>();
    const overflow: Haul['overflow'] = {};
    for (const path of paths.filter(({ from, to }) => (from ?? to)?.road === road)) {
      const { volume, charges } = path;
      for (const { key, quantity, cost, pit, isOverflow } of charges) {
        items.add(key, volume * quantity, volume * cost, pit);
        if (isOverflow && (key === 'borrow' || key === 'spoil'))
          overflow[key] = (overflow[key] ?? 0) + volume;
      }
      const move = moveOf(path, roads, road);
      const key = JSON.stringify([
        runAt(path.from),
        runAt(path.to),
        move.origin.pit,
        move.destination.pit,
        move.by,
        move.isWaste,
      ]);
      moves.set(key, joined(moves.get(key), move));
    }
    const listed = [...moves.values()].filter(({ volume }) => volume >= LEAST_MOVE);
    const isOver = Object.values(overflow).some((volume) => volume >= LEAST_MOVE);
    return {
      haul: { moves: listed.sort((a, b) => stationOf(a) - stationOf(b)), ...(isOver && { overflow }) },
      items: items.all(),
    };
  });
}

/** For each block, the number of its cutting or embankment. */
function runsOf(blocks: readonly Block[], key: 'surplus' | 'waste'): number[] {
  let run = 0;
  return blocks.map((block, index) =>
    index > 0 && block[key] > 0 !== blocks[index - 1][key] > 0 ? ++run : run,
  );
}

function moveOf({ from, to, charges, volume }: HaulPath, roads: readonly HauledRoad[], own: number): Move {
  const pit = charges.find((charge) => charge.pit !== undefined)?.pit;
  const endAt = (place: BlockPlace | undefined): HaulEnd => {
    if (!place) return pit === undefined ? {} : { pit };
    const block = roads[place.road].blocks[place.block];
    return { from: block.from, to: block.to, ...(place.road !== own && { branch: place.road }) };
  };
  const by = charges.find((charge) => charge.by)?.by;
  return {
    origin: endAt(from),
    destination: endAt(to),
    ...(by && { by }),
    ...(from?.isWaste && { isWaste: true }),
    volume,
    distance: charges.reduce((sum, { metres = 0 }) => sum + metres, 0),
  };
}

function joined(one: Move | undefined, other: Move): Move {
  if (!one) return other;
  const span = (a: HaulEnd, { from = Infinity, to = 0 }: HaulEnd): HaulEnd =>
    a.from === undefined ? a : { ...a, from: Math.min(a.from, from), to: Math.max(a.to ?? 0, to) };
  const volume = one.volume + other.volume;
  return {
    ...one,
    origin: span(one.origin, other.origin),
    destination: span(one.destination, other.destination),
    volume,
    distance: (one.distance * one.volume + other.distance * other.volume) / volume,
  };
}

function stationOf({ origin, destination }: Move): number {
  return origin.from ?? destination.from ?? 0;
}
