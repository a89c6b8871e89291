const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;

/** A number with a decimal point or comma, and NaN for anything else. `Number` would take "", "0x1f" and " ". */
export function plainNumber(text: string): number {
  return NUMBER.test(text) ? Number(text.replace(',', '.')) : NaN;
}

/** Thousands set apart by commas, or by points, in a way that no decimal could be. */
const GROUPED = {
  ',': /^[+-]?\d{1,3}(,\d{3})+(\.\d*|,\d{3})$/,
  '.': /^[+-]?\d{1,3}(\.\d{3})+(,\d*|\.\d{3})$/,
};

/** "401,000" alone could be either, so all the numbers of a table decide together. */
export function thousandsSeparator(texts: readonly string[]): string | undefined {
  return Object.entries(GROUPED).find(
    ([mark, grouped]) =>
      texts.some((text) => grouped.test(text)) &&
      texts.every((text) =>
        text.split(mark).every((part, index) => index === 0 || /^\d{3}(\D|$)/.test(part)),
      ),
  )?.[0];
}

/** A number as a spreadsheet shows it, with spaces, apostrophes or `separator` between its thousands. */
export function numberIn(text: string, separator?: string): number {
  const bare = separator ? text.replaceAll(separator, '') : text;
  const plain = plainNumber(bare);
  if (!Number.isNaN(plain)) return plain;
  return plainNumber(
    bare
      .normalize('NFKC')
      .replace(/(?<=\d)[\s'’](?=\d{3}(\D|$))|°$/g, '')
      .replace('−', '-'),
  );
}
