import { InputError } from '../../input-error';
import type { OnShare } from '../../terrain/raster';
import type { NamedBytes } from '../zip';
import { isArchive, unpack } from './archive';

type Bytes = NamedBytes['bytes'];

export interface GivenFile {
  name: string;
  size: number;
  bytes(): Promise<Bytes>;
  /** Reads a part, up to the end of the file. With this, a large file need not be held. */
  slice?(start: number, end: number): Promise<Bytes>;
  /** Finds a file in the same folder, where there is one. */
  beside?(extension: string): Promise<Uint8Array | undefined>;
}

/** A file, or one out of an archive. */
export interface OpenFile extends Omit<GivenFile, 'slice'> {
  slice(start: number, end: number): Promise<Bytes>;
  /** Its first few kilobytes, which tell its format. */
  opening: NamedBytes;
}

const MAX_HELD_BYTES = 2 ** 30;
const OPENING_BYTES = 4096;

/** Call this with the bytes that are about to be in memory together. */
export function checkHeldSize(size: number): void {
  if (size > MAX_HELD_BYTES)
    throw new InputError(
      'It is larger than the limit of 1 GB. Only GeoTIFF, .bil and .hgt may be, unzipped.',
    );
}

/** Unpacks the archives among the files, and reads only the start of the others. */
export async function openFiles(files: readonly GivenFile[], onShare: OnShare): Promise<OpenFile[]> {
  if (files.every(({ size }) => size === 0)) throw new InputError('It is empty.');
  const opened: OpenFile[] = [];
  let held = 0;
  for (const [index, given] of files.entries()) {
    onShare(index / files.length);
    if (!given.slice) checkHeldSize((held += given.size));
    const file = await open(given);
    if (!isArchive(file.opening)) {
      opened.push(file);
      continue;
    }
    checkHeldSize(file.size);
    const archive = { name: file.name, bytes: await file.bytes() };
    const entries = unpack(archive, (size) => checkHeldSize((held += size)));
    for (const { name, bytes } of entries) {
      // The side files of grid.asc.gz lie beside it, unpacked.
      const beside = `${name}.gz` === file.name ? file.beside : undefined;
      opened.push(await open({ name, size: bytes.length, bytes: async () => bytes, beside }));
    }
  }
  return opened;
}

/** The file that is named by one of the stems and the extension. Case and the form of accents do not count. */
export function findSideFile<File extends { name: string }>(
  files: readonly File[],
  stems: readonly string[],
  extension: string | RegExp,
): File | undefined {
  const fold = (name: string): string => name.normalize().toLowerCase();
  return files.find(({ name }) => {
    const ending = typeof extension === 'string' ? `.${extension}` : extension.exec(name)?.[0];
    return ending !== undefined && stems.some((stem) => fold(stem + ending) === fold(name));
  });
}

/** Reads a file's side file by its extension, from among the others or else from the file's folder. */
export function sideFileOf(
  file: Pick<GivenFile, 'name' | 'beside'>,
  others: readonly GivenFile[],
): NonNullable<GivenFile['beside']> {
  return async (extension) => {
    const side = findSideFile(others, [stemOf(file.name)], extension);
    checkHeldSize(side?.size ?? 0);
    return side ? side.bytes() : file.beside?.(extension);
  };
}

async function open(file: GivenFile): Promise<OpenFile> {
  const { name, size, beside } = file;
  const slice = file.slice ?? slicerOf(await file.bytes());
  const opening = { name, bytes: await slice(0, OPENING_BYTES) };
  return { name, size, beside, slice, opening, bytes: () => slice(0, size) };
}

function slicerOf(bytes: Bytes): OpenFile['slice'] {
  return async (start, end) => bytes.subarray(start, end);
}

/** A file's name without its extension, which ILWIS may end with #. */
export function stemOf(name: string): string {
  return name.replace(/\.[\w#]+$/, '');
}

/** What a message calls the files. */
export function subjectOf(files: readonly { name: string }[]): string {
  return files.length === 1 ? files[0].name : `The set of ${files.length} files`;
}

/** A file's name without its folders. */
export function baseNameOf(name: string): string {
  return name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
}

/** The first few names, for a note. */
export function someOf(names: readonly string[]): string {
  return `${names.slice(0, 5).join(', ')}${names.length > 5 ? ' and more' : ''}`;
}

/** A browser's file as one that need not be held whole. */
export function inParts(file: File): GivenFile {
  const slice = async (start: number, end: number): Promise<Uint8Array<ArrayBuffer>> =>
    new Uint8Array(await file.slice(start, end).arrayBuffer());
  return { name: file.name, size: file.size, slice, bytes: () => slice(0, file.size) };
}
