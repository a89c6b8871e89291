import { DEFAULT_PRICES, type Prices } from '../cost';
import type { WrittenStandard } from './standard';

/** What a scenario file means where it leaves a value out. */
export const DEFAULT_STANDARD: WrittenStandard = {
  designSpeed: 50,
  spirals: false,
  width: 8,
  cutSlope: 1,
  fillSlope: 1.5,
  maxCut: 25,
  maxFill: 18,
  minCover: 10,
  maxTunnelGrade: 5,
};

export interface Preset {
  id: string;
  label: string;
  standard: WrittenStandard;
  /** What every design has a price for. */
  prices: Prices;
  /** Those, and the rest of the works: land, haul, walls, and the parts of structures. */
  fullPrices: Prices;
}

const USUAL_WORKS = {
  land: 2,
  haul: 8,
  lorryLoading: 1.5,
  lorryHaul: 1,
  borrow: 10,
  spoil: 4,
  wallRise: 40,
  pier: 500,
};

/** Starting values. `turning` makes a right angle cost about as much as half a least radius of road. */
export const PRESETS: readonly Preset[] = [
  preset(
    'forest',
    'Forest road',
    { designSpeed: 20, maxGrade: 12, width: 5, maxCut: 12, maxFill: 10, maxHairpinGrade: 8 },
    { pavement: 15, turning: 10 },
    { land: 0.5, ford: 120, portal: 200_000, abutment: 30_000 },
  ),
  preset(
    'mountain',
    'Mountain road',
    { designSpeed: 30, maxGrade: 9, width: 7, maxHairpinGrade: 6 },
    { turning: 80 },
  ),
  preset('local', 'Local road', { designSpeed: 50 }, { turning: 250 }),
  preset(
    'collector',
    'Collector',
    { designSpeed: 70, width: 10, spirals: true },
    { length: 500, turning: 1200 },
  ),
  preset(
    'highway',
    'Highway',
    { designSpeed: 100, width: 14, spirals: true, maxTunnelGrade: 4, fillSlope: 2 },
    { pavement: 100, length: 2000, turning: 8000, tunnel: 45_000 },
  ),
  preset(
    'railway',
    'Railway',
    {
      designSpeed: 100,
      minRadius: 500,
      maxGrade: 2.5,
      maxTunnelGrade: 2,
      crestK: 50,
      sagK: 40,
      width: 7,
      spirals: true,
    },
    { pavement: 200, length: 1000, turning: 6000, tunnel: 22_000, bridge: 4000 },
  ),
];

function preset(
  id: string,
  label: string,
  standard: Partial<WrittenStandard>,
  prices: Partial<Prices>,
  works: Partial<Prices> = {},
): Preset {
  const { width = DEFAULT_STANDARD.width } = standard;
  const ends = { portal: 50_000 * width, abutment: 12_000 * width, tunnelWidth: width };
  return {
    id,
    label,
    standard: { ...DEFAULT_STANDARD, ...standard },
    prices: { ...DEFAULT_PRICES, ...prices },
    fullPrices: { ...DEFAULT_PRICES, ...prices, ...USUAL_WORKS, ...ends, ...works },
  };
}
