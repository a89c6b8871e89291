import { InputError } from '../../input-error';
import type { ImportSettings } from '../../scenario/records/import-settings';
import type { Crs } from '../../terrain/crs';
import type { Shaping } from '../../terrain/from-raster';
import type { OnShare, Placement, RasterSource } from '../../terrain/raster';
import type { Dataset } from '../files/gdal-dataset';
import type { OpenFile } from '../files/given-files';
import type { Auxiliary } from '../raster/aux-xml';
import type { NamedBytes } from '../zip';

/** What the user knows better than the file, or what a picture cannot say. */
export type ElevationOverrides = ImportSettings & Shaping;

export type Decoder<Result> = (bytes: NamedBytes['bytes'], onShare: OnShare) => Result | Promise<Result>;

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
  decodeOnce<Result>(decode: Decoder<Result>): Promise<Result>;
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

export function northUp(west: number, north: number, width: number, depth = width): Placement {
  return { origin: { x: west, y: north }, columnStep: { x: width, y: 0 }, rowStep: { x: 0, y: -depth } };
}

export function colourPicture(): InputError {
  return new InputError('It is a colour picture, not a grid of heights.');
}
