import type { Crs } from './crs';
import type { Grid, HeightField } from './height-field';

/** Where on Earth a height field lies. */
export interface Frame {
  /** The system that the field's metres are in. Null where the terrain has only its own coordinates. */
  crs: Crs | null;
  /** The system of the file that it came from. It differs from `crs` where the terrain was reprojected. */
  sourceCrs: Crs | null;
  /** Whom the heights are owed to, where their licence asks that it be shown. */
  credit?: string;
}

export interface Terrain {
  field: HeightField;
  frame: Frame;
}

/** A terrain without its heights. */
export interface TerrainLayout {
  grid: Grid;
  frame: Frame;
}

export function layoutOf({ field: { columns, rows, spacing, west, south }, frame }: Terrain): TerrainLayout {
  return { grid: { columns, rows, spacing, west, south }, frame };
}

/** A terrain as it was just read, with what its owner should know about that reading. */
export interface ImportedTerrain extends Terrain {
  notes: string[];
}

export const MAX_CREDIT_LENGTH = 4000;

export const NO_FRAME: Frame = { crs: null, sourceCrs: null };

/** The most samples in one terrain: 8193 × 8193, or any other shape of that area. */
export const MAX_SAMPLES = 8193 ** 2;

/** Metres in each unit that heights may come in. */
export const VERTICAL_UNITS = { m: 1, ft: 0.3048, 'us-ft': 1200 / 3937 } as const;
export type VerticalUnit = keyof typeof VERTICAL_UNITS;
