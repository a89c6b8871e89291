/** Thousands are set apart by a narrow space, which reads the same in every country. */
export function formatNumber(value: number, decimals = 0): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return value.toLocaleString('en-US', digits).replaceAll(',', '\u202f');
}

/** With a plus or a true minus, and neither where it rounds to nothing. */
export function formatSigned(value: number, decimals = 0): string {
  const sign = Number(value.toFixed(decimals)) === 0 ? '' : value > 0 ? '+' : '−';
  return sign + formatNumber(Math.abs(value), decimals);
}

/** Three or four digits, which is all that an estimate is good for: "840 k €", "12.35 M €". */
export function formatRoundPrice(price: number, currency: string): string {
  const [size, prefix] = PRICE_SCALES.find(([size]) => price >= size) ?? [1, ''];
  const scaled = price / size;
  return [formatNumber(scaled, prefix && scaled < 100 ? 2 : 0), prefix, currency].filter(Boolean).join(' ');
}

const PRICE_SCALES = [
  [1e9, 'bn'],
  [1e6, 'M'],
  [1e3, 'k'],
] as const;

/** Keeps each figure of a sentence on one line with its unit. */
export function withUnitsBound(sentence: string): string {
  return sentence.replace(/(\d) (%|m\b|ft\b)/g, '$1\u00a0$2');
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
