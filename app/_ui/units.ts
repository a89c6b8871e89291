import { UnitSystem, type SystemId, type Unit } from '@/lib/scenario/units';
import { capitalised, formatNumber, formatSigned } from './format';
import { convertSentence } from './sentence-units';

const CUSTOMS = {
  metric: { lengths: 'metres', stationDigits: 3, locale: 'en-GB' },
  us: { lengths: 'feet', stationDigits: 2, locale: 'en-US' },
} satisfies Record<SystemId, object>;

/** As on US plans and bid schedules. Files keep the plain symbols, by which they are read back. */
const US_SYMBOLS: Partial<Record<Unit, string>> = {
  'm²': 'SF',
  'm³': 'CY',
  'm³/s': 'cfs',
  'm³·km': 'CY-mi',
  'per m': 'per LF',
  'per m²': 'per SF',
  'per m³': 'per CY',
  'per m³·km': 'per CY-mi',
  'per m a year': 'per LF a year',
  'per m² a year': 'per SF a year',
  ': 1': 'H:1V',
};

const US_TERMS: Record<string, string> = {
  lorry: 'truck',
  lorries: 'trucks',
  'long section': 'profile',
  'cross-section': 'section',
  metres: 'meters',
  clothoid: 'spiral',
  clothoids: 'spirals',
  straight: 'tangent',
  cutting: 'cut',
  centreline: 'centerline',
  crossfall: 'cross slope',
  upkeep: 'maintenance',
  level: 'elevation',
  levels: 'elevations',
};
const BRITISH = new RegExp(`\\b(${Object.keys(US_TERMS).join('|')})\\b`, 'gi');

/** Words every figure that has a unit. Each method takes the stored, metric value. */
export class Units extends UnitSystem {
  /** "metres" or "feet". */
  get lengthName(): string {
    return CUSTOMS[this.id].lengths;
  }

  /** The metres in one unit of a shown length. */
  get lengthSize(): number {
    return this.toStored(1, 'm');
  }

  override symbol(unit: Unit | undefined): string {
    return (this.id === 'us' && unit && US_SYMBOLS[unit]) || super.symbol(unit);
  }

  override settingText(stored: number, unit: Unit | undefined): string {
    return this.withSymbol(String(this.setting(stored, unit)), unit);
  }

  /** "8 %", or as "8%" and "1.5H:1V" are written in the US. */
  withSymbol(figure: string, unit: Unit | undefined): string {
    const symbol = this.symbol(unit);
    return (this.id === 'us' && /^(%|H:)/.test(symbol) ? figure + symbol : `${figure} ${symbol}`).trim();
  }

  /** Trasa's own words, in the terms of this system's engineers. Never pass it a user's text. */
  words(british: string): string {
    if (this.id !== 'us') return british;
    return british.replace(BRITISH, (term) => {
      const american = US_TERMS[term.toLowerCase()];
      return term === term.toLowerCase() ? american : capitalised(american);
    });
  }

  /** "2 January 2027", or "January 2, 2027". */
  date(day: Date, timeZone?: string): string {
    return day.toLocaleDateString(CUSTOMS[this.id].locale, { dateStyle: 'long', timeZone });
  }

  /** For where a heading gives the unit. */
  number(value: number, unit: Unit | undefined, decimals = 0): string {
    return formatNumber(this.toShown(value, unit), decimals, this.id);
  }

  amount(value: number, unit: Unit, decimals = 0): string {
    return this.withSymbol(this.number(value, unit, decimals), unit);
  }

  signed(value: number, unit: Unit, decimals = 0): string {
    return this.withSymbol(formatSigned(this.toShown(value, unit), decimals, this.id), unit);
  }

  /** A column's heading: "Radius, ft". */
  heading(label: string, unit?: Unit): string {
    return unit ? `${label}, ${this.symbol(unit)}` : label;
  }

  /** In the small unit or the large, whichever suits it. */
  length(metres: number): string {
    return this.isLong(metres + this.lengthSize / 2)
      ? this.amount(metres / 1000, 'km', 2)
      : this.amount(metres, 'm');
  }

  /** The length of a tunnel or a bridge, which reads the same wherever it stands. */
  structure(metres: number): string {
    return this.amount(metres, 'm', 1);
  }

  /** Three significant digits, for a size that is a setting and not a measurement. */
  cell(metres: number): string {
    return `${Number(this.toShown(metres, 'm').toPrecision(3))} ${this.symbol('m')}`;
  }

  /** As on a road's drawings: 1+250 in kilometres and metres, or 41+01 in hundreds of feet and feet. */
  station(metres: number, decimals = 0): string {
    const { stationDigits } = CUSTOMS[this.id];
    const [whole, ...fraction] = this.toShown(Math.max(0, metres), 'm').toFixed(decimals).split('.');
    const digits = whole.padStart(stationDigits + 1, '0');
    return [`${digits.slice(0, -stationDigits)}+${digits.slice(-stationDigits)}`, ...fraction].join('.');
  }

  /** The longest round length for a scale bar that has room for `most` metres. */
  scaleBar(most: number): { metres: number; text: string } {
    const [unit, metresInUnit] = this.isLong(most) ? (['km', 1000] as const) : (['m', 1] as const);
    const room = this.toShown(most / metresInUnit, unit);
    const decade = 10 ** Math.floor(Math.log10(room));
    const shown = Number((decade * ([5, 2].find((step) => step * decade <= room) ?? 1)).toPrecision(1));
    return { metres: metresInUnit * this.toStored(shown, unit), text: `${shown} ${this.symbol(unit)}` };
  }

  /** A message from `lib`, which writes them in metres. `names` are users' words that it may hold unquoted. */
  sentence(text: string, names: readonly string[] = []): string {
    return this.id === 'metric' ? text : convertSentence(text, this, names);
  }

  private isLong(metres: number): boolean {
    return this.toShown(metres / 1000, 'km') >= 1;
  }
}

export const UNITS_BY_ID: Record<SystemId, Units> = { metric: new Units('metric'), us: new Units('us') };
