import type { GivenFile } from '../formats/files/given-files';

/** A browser's file as one that need not be held whole. */
export function inParts(file: File): GivenFile {
  const slice = async (start: number, end: number): Promise<Uint8Array<ArrayBuffer>> =>
    new Uint8Array(await file.slice(start, end).arrayBuffer());
  return { name: file.name, size: file.size, slice, bytes: () => slice(0, file.size) };
}
