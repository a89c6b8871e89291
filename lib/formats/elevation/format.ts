import type { Crs } from '../../terrain/crs';
import type { Raster } from '../../terrain/raster';
import type { VerticalUnit } from '../../terrain/terrain';
import type { NamedBytes } from '../zip';

export const COLOUR_ENCODINGS = ['terrarium', 'terrain-rgb'] as const;

/** What the user knows better than the file, or what a picture cannot say. */
export interface ElevationOverrides {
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

export interface Source extends NamedBytes {
  overrides: ElevationOverrides;
  /** From the overrides. It stands in for the file's own, which is then not looked at. */
  crs?: Crs;
  /** The text of the file beside this one that has the same name and that extension. */
  sideText(extension: string): Promise<string | undefined>;
  /** Tells the user of something that was inferred. */
  note(sentence: string): void;
}

export interface ElevationFormat {
  name: string;
  matches(file: NamedBytes): boolean;
  read(source: Source): Raster | Promise<Raster>;
}

/** The start of a file as text, in any encoding: only its ASCII is looked at. */
export function openingOf({ bytes }: NamedBytes): string {
  return String.fromCharCode(...bytes.subarray(0, 4096).filter((byte) => byte !== 0));
}

export function northUp(
  west: number,
  north: number,
  width: number,
  depth = width,
): Pick<Raster, 'origin' | 'columnStep' | 'rowStep'> {
  return { origin: { x: west, y: north }, columnStep: { x: width, y: 0 }, rowStep: { x: 0, y: -depth } };
}
