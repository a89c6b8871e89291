import { InputError } from '../../input-error';
import type { Crs } from '../../terrain/crs';
import type { Shaping } from '../../terrain/from-raster';
import type { OnShare, Placement, RasterSource } from '../../terrain/raster';
import type { VerticalUnit } from '../../terrain/terrain';
import type { Auxiliary } from '../aux-xml';
import type { Dataset } from '../gdal-dataset';
import type { NamedBytes } from '../zip';
import type { OpenFile } from './files';

export const COLOUR_ENCODINGS = ['terrarium', 'terrain-rgb'] as const;

/** What the user knows better than the file, or what a picture cannot say. */
export interface ElevationOverrides extends Shaping {
  crs?: string;
  verticalUnit?: VerticalUnit;
  /** Of a picture: metres from its first column to its last. */
  width?: number;
  /** Of a grey picture: the heights of its darkest and brightest samples. */
  minHeight?: number;
  maxHeight?: number;
  /** Of a colour picture. */
  encoding?: (typeof COLOUR_ENCODINGS)[number];
}

export interface Source extends OpenFile {
  overrides: ElevationOverrides;
  /** From the overrides. It stands in for the file's own, which is then not looked at. */
  crs?: Crs;
  /** What its .aux.xml file says. */
  auxiliary: Auxiliary;
  /** The file beside this one that has the same name and that extension. */
  side(extension: string): Promise<Uint8Array | undefined>;
  sideText(extension: string): Promise<string | undefined>;
  /** The file and those that belong to it, in memory, for GDAL. */
  dataset(): Promise<Dataset>;
  /** Tells the user of something that was inferred. */
  note(sentence: string): void;
  /** Decodes the whole file the first time, and gives that result from then on. It must not depend on the overrides. */
  decodeOnce<Result>(
    decode: (bytes: NamedBytes['bytes'], onShare: OnShare) => Result | Promise<Result>,
  ): Promise<Result>;
}

export interface ElevationFormat {
  name: string;
  /** Such a file is never held whole, so it may be of any size. */
  isReadInParts?: boolean;
  /** It applies the scale and the value for no data of an .aux.xml file itself. */
  readsAuxiliary?: boolean;
  /** Is given only the start of the file. */
  matches(opening: NamedBytes): boolean;
  read(source: Source): RasterSource | Promise<RasterSource>;
}

/** The start of a file as text, in any encoding: only its ASCII is looked at. */
export function openingOf({ bytes }: NamedBytes): string {
  return String.fromCharCode(...bytes.filter((byte) => byte !== 0));
}

export function northUp(west: number, north: number, width: number, depth = width): Placement {
  return { origin: { x: west, y: north }, columnStep: { x: width, y: 0 }, rowStep: { x: 0, y: -depth } };
}

/** GDAL's six terms: x, and its steps by column and by row, then the same for y. They start at a cell's corner. */
export function fromGeoTransform(
  [x, xPerColumn, xPerRow, y, yPerColumn, yPerRow]: readonly number[],
  toCentre = 0.5,
): Placement {
  const area = xPerColumn * yPerRow - xPerRow * yPerColumn;
  if (!Number.isFinite(x + y + area) || area === 0) throw new InputError('It gives its cells no size.');
  return {
    origin: { x: x + toCentre * (xPerColumn + xPerRow), y: y + toCentre * (yPerColumn + yPerRow) },
    columnStep: { x: xPerColumn, y: yPerColumn },
    rowStep: { x: xPerRow, y: yPerRow },
  };
}

export function colourPicture(): InputError {
  return new InputError('It is a colour picture, not a grid of heights.');
}
