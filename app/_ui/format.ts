import type { SystemId } from '@/lib/scenario/units';

/** A narrow space reads the same in every country, but a US engineer expects a comma. */
const THOUSANDS: Record<SystemId, string> = { metric: '\u202f', us: ',' };

let shownSystem: SystemId = 'metric';

/** For the figures that have no unit to say which system they are in, such as prices. */
export function writeNumbersFor(system: SystemId): void {
  shownSystem = system;
}

export function formatNumber(value: number, decimals = 0, system = shownSystem): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return value.toLocaleString('en-US', digits).replaceAll(',', THOUSANDS[system]);
}

/** With a plus or a true minus, and neither where it rounds to nothing. */
export function formatSigned(value: number, decimals = 0, system = shownSystem): string {
  const sign = Number(value.toFixed(decimals)) === 0 ? '' : value > 0 ? '+' : '−';
  return sign + formatNumber(Math.abs(value), decimals, system);
}

/** In full: "840 000 €", or "$840,000" with US units. */
export function formatPrice(price: number, currency: string): string {
  return withCurrency(formatNumber(price), '', currency);
}

/** Three or four digits, which is all that an estimate is good for: "840 k €", "−12.35 M €", "$12.35M". */
export function formatRoundPrice(price: number, currency: string): string {
  const [size, ...prefixes] = PRICE_SCALES.find(([least]) => Math.abs(price) >= least) ?? [1, '', ''];
  const scaled = Math.abs(price) / size;
  const figure = formatNumber(scaled, size > 1 && scaled < 100 ? 2 : 0);
  return (price <= -0.5 ? '−' : '') + withCurrency(figure, prefixes[Number(shownSystem === 'us')], currency);
}

const PRICE_SCALES = [
  [1e9, 'bn', 'B'],
  [1e6, 'M', 'M'],
  [1e3, 'k', 'K'],
] as const;

/** Whether it is written before its figure. */
export function isLeading(currency: string): boolean {
  return shownSystem === 'us' && /^\p{Sc}$/u.test(currency);
}

function withCurrency(figure: string, prefix: string, currency: string): string {
  if (shownSystem !== 'us') return [figure, prefix, currency].filter(Boolean).join(' ');
  return isLeading(currency) ? currency + figure + prefix : `${figure}${prefix} ${currency}`.trim();
}

/** Keeps each figure of a sentence on one line with its unit. */
export function withUnitsBound(sentence: string): string {
  return sentence.replace(/(\d) (%|m\b|ft\b)/g, '$1\u00a0$2');
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
