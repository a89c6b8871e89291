/** Thousands are set apart by a narrow space, which reads the same in every country. */
export function formatNumber(value: number, decimals = 0): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return value.toLocaleString('en-US', digits).replaceAll(',', '\u202f');
}

export function formatLength(metres: number): string {
  return metres < 999.5 ? `${formatNumber(metres)} m` : `${formatNumber(metres / 1000, 2)} km`;
}

/** Three significant digits, for a size that is a setting and not a measurement. */
export function formatCell(metres: number): string {
  return `${Number(metres.toPrecision(3))} m`;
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
  return sentence.replace(/(\d) (%|m\b)/g, '$1\u00a0$2');
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
