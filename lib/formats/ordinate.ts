/** One half of a position, as it was written. */
export interface Ordinate {
  /** Where a hemisphere or a label tells. */
  axis?: 'x' | 'y';
  /** Its value as an angle, where it can be one. */
  degrees?: number;
  /** Its values as a length. "1,250" has two. */
  lengths: number[];
}

const LABEL = /^(LAT(?:ITUDE)?|LON(?:G|GITUDE)?|LNG|EASTING|NORTHING|X|Y)\.?\s*[:=]?\s*/;
const HEMISPHERE = '(N(?:ORTH)?|S(?:OUTH)?|E(?:AST)?|W(?:EST)?)';
const PARTS = new RegExp(`^(?:${HEMISPHERE}\\s*[:=]?\\s*)?([+-]?)([\\d.].*?)\\s*${HEMISPHERE}?$`);
const DECIMAL = '(\\d+(?:[.,]\\d*)?)';
const ANGLE = new RegExp(
  `^${DECIMAL}(?:\\s*°|(?:\\s*[°:-]\\s*|\\s+)${DECIMAL}(?:\\s*'|(?:\\s*[':-]\\s*|\\s+)${DECIMAL}\\s*"?)?)?$`,
);
/** Each way to write a length, with its mark between thousands. */
const LENGTHS: readonly [RegExp, RegExp?][] = [
  [/^(\d+([.,]\d*)?|\.\d+)$/],
  [/^[1-9]\d{0,2}([ ']\d{3})+([.,]\d*)?$/, /[ ']/g],
  [/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, /,/g],
  [/^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/, /\./g],
];

/** Upper case, with one spelling each for a space, a minus, degrees, minutes and seconds. */
export function plainSpelling(text: string): string {
  return text
    .replace(/[^\S\t]+/g, ' ')
    .replace(/[−–]/g, '-')
    .replace(/[′’‘´`]/g, "'")
    .replace(/[″”“]|''/g, '"')
    .replace(/[º˚*]| ?deg(rees?)?/gi, '°')
    .replace(
      /(\d) ?[d°] ?([\d.,]+) ?m(?:in)?(?: ?([\d.,]+) ?(?:sec|s(?![a-z])))?/g,
      (_, whole, minutes, seconds) => (seconds ? `${whole}°${minutes}'${seconds}"` : `${whole}°${minutes}'`),
    )
    .replace(/(\d)d(?![a-z])/g, '$1°')
    .toUpperCase()
    .trim();
}

/** Null where the text is neither an angle nor a length. */
export function readOrdinate(text: string): Ordinate | null {
  const plain = plainSpelling(text);
  const label = LABEL.exec(plain)?.[1] ?? '';
  const parts = PARTS.exec(plain.replace(LABEL, ''));
  if (!parts) return null;
  const [, before = '', minus, figures, after = ''] = parts;
  const hemisphere = (before || after).charAt(0);
  // "-42 N" contradicts itself, and "-42 S" may be south or north.
  if ((before && after) || (hemisphere && minus === '-')) return null;

  const isBackwards = hemisphere === 'S' || hemisphere === 'W';
  const sign = minus === '-' || isBackwards ? -1 : 1;
  const angle = label.endsWith('ING') ? undefined : angleOf(figures);
  const lengths = label.startsWith('L') || isBackwards ? [] : lengthsOf(figures.replace(/ ?(M|FT)$/, ''));
  if (angle === undefined && lengths.length === 0) return null;
  const name = hemisphere || label;
  return {
    axis: name ? (/^(N|S|LAT|Y)/.test(name) ? 'y' : 'x') : undefined,
    degrees: angle === undefined ? undefined : sign * angle,
    lengths: lengths.map((length) => sign * length),
  };
}

function angleOf(figures: string): number | undefined {
  const written = ANGLE.exec(figures)?.slice(1).filter(Boolean);
  if (!written || written.slice(0, -1).some((part) => /\D/.test(part))) return undefined;
  const [degrees, minutes = 0, seconds = 0] = written.map((part) => Number(part.replace(',', '.')));
  const angle = degrees + minutes / 60 + seconds / 3600;
  return minutes < 60 && seconds <= 60 && angle <= 180 ? angle : undefined;
}

function lengthsOf(figures: string): number[] {
  return LENGTHS.filter(([form]) => form.test(figures)).map(([, mark]) =>
    Number((mark ? figures.replace(mark, '') : figures).replace(',', '.')),
  );
}
