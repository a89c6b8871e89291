import { FOOT } from '../geometry/foot';

const YARD = 3 * FOOT;
const MILE = 5280 * FOOT;
/** The US gallon, in litres. */
const GALLON = 3.785411784;
const ACRE = 43_560 * FOOT ** 2;

interface ShownUnit {
  symbol: string;
  /** In the stored unit. */
  size: number;
}

type Quantity = Record<SystemId, ShownUnit>;

function converted(metric: string, us: string, size: number): Quantity {
  return { metric: { symbol: metric, size: 1 }, us: { symbol: us, size } };
}

function universal(symbol: string): Quantity {
  return converted(symbol, symbol, 1);
}

/** Every unit in which a value is kept, and how each system shows it. */
const QUANTITIES = {
  m: converted('m', 'ft', FOOT),
  km: converted('km', 'mi', MILE / 1000),
  'm²': converted('m²', 'ft²', FOOT ** 2),
  ha: converted('ha', 'acres', ACRE / 10_000),
  'km²': converted('km²', 'mi²', (MILE / 1000) ** 2),
  'm³': converted('m³', 'yd³', YARD ** 3),
  'km/h': converted('km/h', 'mph', MILE / 1000),
  'm/%': converted('m/%', 'ft/%', FOOT),
  'per m': converted('per m', 'per ft', 1 / FOOT),
  'per km': converted('per km', 'per mi', 1000 / MILE),
  'per m²': converted('per m²', 'per ft²', 1 / FOOT ** 2),
  'per km²': converted('per km²', 'per mi²', (1000 / MILE) ** 2),
  'per m³': converted('per m³', 'per yd³', 1 / YARD ** 3),
  'm³/s': converted('m³/s', 'ft³/s', FOOT ** 3),
  'mm/h': converted('mm/h', 'in/h', (1000 * FOOT) / 12),
  'm³·km': converted('m³·km', 'yd³·mi', (YARD ** 3 * MILE) / 1000),
  'per m³·km': converted('per m³·km', 'per yd³·mi', 1000 / (YARD ** 3 * MILE)),
  l: converted('l', 'gal', GALLON),
  'per l': converted('per l', 'per gal', 1 / GALLON),
  /** A vehicle's mass. Carbon is in tonnes in both systems. */
  t: converted('t', 'tons', 0.90718474),
  'per m a year': converted('per m a year', 'per ft a year', 1 / FOOT),
  'per m² a year': converted('per m² a year', 'per ft² a year', 1 / FOOT ** 2),
  'per t CO₂e': universal('per t CO₂e'),
  'per hour': universal('per hour'),
  'a day': universal('a day'),
  '% a year': universal('% a year'),
  /** An easting or a northing. In feet it would name a place in no coordinate system. */
  'map m': universal('m'),
  '%': universal('%'),
  s: universal('s'),
  '°': universal('°'),
  'per °': universal('per °'),
  ': 1': universal(': 1'),
  each: universal('each'),
  cells: universal('cells'),
  parts: universal('parts'),
  people: universal('people'),
} satisfies Record<string, Quantity>;

export type Unit = keyof typeof QUANTITIES;
export const UNITS = Object.keys(QUANTITIES) as Unit[];

export const SYSTEM_IDS = ['metric', 'us'] as const;
export type SystemId = (typeof SYSTEM_IDS)[number];

/** Significant digits. The first drops a product's binary noise, so that 3 ft is stored as 0.9144 m. */
const DIGITS = { stored: 14, mostTyped: 10, short: 6, converted: 4 };

/** Converts between stored values, which are always metric, and those that a person sees and types. */
export class UnitSystem {
  constructor(readonly id: SystemId) {}

  /** Empty for a plain number. */
  symbol(unit: Unit | undefined): string {
    return unit ? QUANTITIES[unit][this.id].symbol : '';
  }

  toShown(stored: number, unit: Unit | undefined): number {
    return stored / this.sizeOf(unit);
  }

  toStored(shown: number, unit: Unit | undefined): number {
    const size = this.sizeOf(unit);
    return size === 1 ? shown : rounded(shown * size, DIGITS.stored);
  }

  /** A value that someone has set: in full where it was typed in this system, and rounded where it was not. */
  setting(stored: number, unit: Unit | undefined, digits = DIGITS.converted): number {
    if (!unit || QUANTITIES[unit].us.size === 1) return stored;
    const shown = rounded(this.toShown(stored, unit), DIGITS.stored - 1);
    // The system in which the value has fewer digits is taken as the one that it was typed in.
    const longest = Math.min(DIGITS.mostTyped, Math.max(DIGITS.short, digitsOf(stored)));
    if (digitsOf(shown) <= longest) return shown;
    return Math.abs(shown) < 10 ** (digits - 1) ? rounded(shown, digits) : Number(shown.toFixed(1));
  }

  /** A setting with its unit: "26.25 ft". */
  settingText(stored: number, unit: Unit | undefined): string {
    return `${this.setting(stored, unit)} ${this.symbol(unit)}`.trim();
  }

  private sizeOf(unit: Unit | undefined): number {
    return unit ? QUANTITIES[unit][this.id].size : 1;
  }
}

/** What files, messages between programs and the command line use. */
export const STORED_UNITS = new UnitSystem('metric');

function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

function digitsOf(value: number): number {
  return value.toExponential().replace(/e.*|\D/g, '').length;
}
