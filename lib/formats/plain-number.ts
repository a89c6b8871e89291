const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;

/** A number with a decimal point or comma, and NaN for anything else. `Number` would take "", "0x1f" and " ". */
export function plainNumber(text: string): number {
  return NUMBER.test(text) ? Number(text.replace(',', '.')) : NaN;
}
