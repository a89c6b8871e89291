/** The names that decoders know, for Windows' numbers that are not simply "windows-" and the number. */
const BY_NUMBER: Record<string, string | undefined> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  10000: 'macintosh',
  20866: 'koi8-r',
  21866: 'koi8-u',
  51932: 'euc-jp',
  51949: 'euc-kr',
  54936: 'gb18030',
  65001: 'utf-8',
};

/** The language bytes of a .dbf that stand for each code page. */
const LANGUAGE_BYTES = {
  866: [0x26, 0x65],
  874: [0x50, 0x7c],
  932: [0x13, 0x7b],
  936: [0x4d, 0x7a],
  949: [0x4e, 0x79],
  950: [0x4f, 0x78],
  1250: [0xc8],
  1251: [0xc9],
  1252: [0x03, 0x57, 0x58, 0x59],
  1253: [0xcb],
  1254: [0xca],
  1255: [0x7d],
  1256: [0x7e],
  1257: [0xcc],
  10000: [0x04],
};

/** A .cpg file says "UTF-8", "936", "ANSI 1252", "CP932" or "88591". Undefined where no decoder knows it. */
export function codePageNamed(text: string): string | undefined {
  const label = text
    .trim()
    .replace(/^(?:ISO[ _-]?)?(?:8859[_-]?|2859(?=\d$))(\d+)$/i, 'iso-8859-$1')
    .replace(
      /^(?:ANSI|OEM|CP|MS|windows)?[ -]?(\d+)$/i,
      (_, page: string) => BY_NUMBER[page] ?? `windows-${page}`,
    );
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

export function codePageOfLanguage(byte: number): string | undefined {
  const [page] = Object.entries(LANGUAGE_BYTES).find(([, bytes]) => bytes.includes(byte)) ?? [];
  return page && codePageNamed(page);
}
