// A road's crossings and its haul in words, for the sheets, the report and the workbook alike.
import type { HaulClass, HaulEnd, Move } from '../cost';
import { RATIONAL_LIMIT, type Crossing, type StreamCrossing } from '../road';
import type { UnitSystem } from './units';

export const HAUL_CLASS_LABELS: Record<HaulClass, string> = {
  haul: 'Direct',
  scraper: 'Scraper',
  lorry: 'Lorry',
};

/** Such as "Twin 1.2 m pipe". */
export function structureAt({ kind, culvert }: Crossing, system: UnitSystem): string {
  if (!culvert) return { ford: 'Ford', culvert: 'Culvert', bridge: 'Bridge', tunnel: 'Tunnel beneath' }[kind];
  const { shape, span, rise, barrels } = culvert;
  // US barrels come in nominal sizes, with 25 mm to the inch: pipes in inches, and boxes in feet.
  const [perMetre, unit] = system.id !== 'us' ? [1, 'm'] : shape === 'pipe' ? [40, 'in'] : [40 / 12, 'ft'];
  const size = (metres: number): number => Number((perMetre * metres).toFixed(system.id === 'us' ? 1 : 2));
  const opening = shape === 'pipe' ? size(rise) : `${size(span)} × ${size(rise)}`;
  return `${barrels > 1 ? `${['Twin', 'Triple'][barrels - 2] ?? barrels} ` : ''}${opening} ${unit} ${shape}`;
}

/** What an engineer should know before relying on it. */
export function remarksOn({
  catchment,
  isPartial,
  culvert,
  kind,
}: StreamCrossing & Partial<Crossing>): string[] {
  const isSized = kind !== undefined && kind !== 'tunnel';
  return [
    culvert && culvert.drop > 0.05 && 'Drop inlet',
    isPartial && 'Catchment cut by the terrain’s edge',
    isSized && catchment > RATIONAL_LIMIT && 'Large for the rational method',
  ].filter((remark) => typeof remark === 'string');
}

/** `station` words a station, and `branches` names those of a network. */
export function endsOf(
  move: Move,
  station: (s: number) => string,
  branches: readonly string[] = [],
): [from: string, to: string] {
  const inWords = ({ from, to = 0, pit, branch }: HaulEnd, offSite: string): string => {
    if (from === undefined) return pit ?? offSite;
    return `${branch === undefined ? '' : `${branches[branch] ?? 'Another branch'}, `}${station(from)} to ${station(to)}`;
  };
  return [
    inWords(move.origin, 'Borrow'),
    inWords(move.destination, 'Spoil') + (move.isWaste ? ' (unfit for fill)' : ''),
  ];
}
