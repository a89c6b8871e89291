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

/** The code page for each language byte of a .dbf. */
const BY_LANGUAGE: Record<number, number | undefined> = {
  0x03: 1252,
  0x04: 10000,
  0x13: 932,
  0x26: 866,
  0x4d: 936,
  0x4e: 949,
  0x4f: 950,
  0x50: 874,
  0x57: 1252,
  0x58: 1252,
  0x59: 1252,
  0x65: 866,
  0x78: 950,
  0x79: 949,
  0x7a: 936,
  0x7b: 932,
  0x7c: 874,
  0x7d: 1255,
  0x7e: 1256,
  0xc8: 1250,
  0xc9: 1251,
  0xca: 1254,
  0xcb: 1253,
  0xcc: 1257,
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
  return codePageNamed(String(BY_LANGUAGE[byte]));
}
