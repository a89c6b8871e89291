// Apart from the format itself, so that a page can tell such a file without loading what reads it.
export const BUNDLE_EXTENSION = '.trasa';

/** Zipping an unpacked one again, or a mail program, may add ".zip". */
export function isBundleName(name: string): boolean {
  return /\.trasa(\.zip)?$/i.test(name);
}
