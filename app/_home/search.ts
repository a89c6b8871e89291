/** Letters that Unicode does not part into a plain one and its accent, as people type them without. */
const PLAIN_LETTERS: Record<string, string | undefined> = {
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ŧ: 't',
  ŋ: 'n',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ς: 'σ',
  '’': "'",
  '–': '-',
};

/** Whether `text` holds every word of `query`, whatever their case, accents and order. */
export function matches(text: string, query: string): boolean {
  const plainText = plain(text);
  return plain(query)
    .split(/\s+/)
    .every((word) => plainText.includes(word));
}

function plain(text: string): string {
  const unaccented = text.normalize('NFKD').toLowerCase().replace(/\p{M}/gu, '');
  return unaccented.replace(/\P{ASCII}/gu, (letter) => PLAIN_LETTERS[letter] ?? letter);
}
