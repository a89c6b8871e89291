import { dateSchema } from '../scenario/records/price-book';

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
/** A spreadsheet counts days from here. A cell that has lost its format shows that count. */
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);
const DAY = 86_400_000;

/** A date as a spreadsheet saves it, as 2026-03-31. Undefined where it is none, or could be two, as 03/04/2026 could. */
export function dateIn(text: string): string | undefined {
  if (/^[3-6]\d{4}$/.test(text))
    return new Date(SERIAL_EPOCH + DAY * Number(text)).toISOString().slice(0, 10);
  const parts = text.toLowerCase().match(/\d+|[a-z]+/g) ?? [];
  if (parts.length !== 3) return undefined;
  const [first, second, third] = parts;
  const numberOf = (part: string): string =>
    /\d/.test(part) ? part.padStart(2, '0') : String(MONTHS.indexOf(part.slice(0, 3)) + 1).padStart(2, '0');
  const orders =
    first.length === 4 && /\d/.test(first)
      ? [parts]
      : [
          [third, second, first],
          [third, first, second],
        ];
  const dates = orders
    .filter(([, , day]) => /\d/.test(day))
    .map(([year, month, day]) => `${year}-${numberOf(month)}-${numberOf(day)}`)
    .filter((date) => dateSchema.safeParse(date).success);
  return new Set(dates).size === 1 ? dates[0] : undefined;
}
