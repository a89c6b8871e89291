import type { Box } from '../../geometry/segment';
import { depthOf, widthOf, type Grid, type HeightRange } from '../../terrain/height-field';

/** Along a chunk's side. A chunk is built whole, and drawn or replaced by a finer one a quarter at a time. */
export const CHUNK_CELLS = 32;
export const QUARTER_CELLS = CHUNK_CELLS / 2;
export const CHUNK_SIDE = CHUNK_CELLS + 1;
/** A vertex is its height, the parent level's height there, its packed finish, and the parent level's. */
export const VERTEX_FLOATS = 4;
export const CHUNK_FLOATS = CHUNK_SIDE ** 2 * VERTEX_FLOATS;
/** Cells are halved for as long as they stay this many metres wide. */
const FINEST_SPACING = 0.7;
/** Of the block that the terrain stands on, as a share of its width. */
const BASE_THICKNESS = 0.008;

/** A chunk's cells are 2^level of the terrain's. Below level 0 they are finer than the terrain's own. */
export interface Address {
  level: number;
  column: number;
  row: number;
}

export interface Bounds extends Box {
  low: number;
  high: number;
}

/** A quarter of a chunk, at the address of the finer chunk that would take its place. */
export interface Quarter extends Address {
  bounds: Bounds;
  /** Metres by which it may stray from the true ground. */
  error: number;
  isHole: boolean;
  /** Whether it reaches an edge of the terrain, and so carries a piece of the block's side. */
  isOnRim: boolean;
}

export interface Chunk extends Address {
  /** Row by row from the south. A vertex beyond the terrain's edge stands on that edge. */
  vertices: Float32Array;
  /** Those that lie on the terrain. */
  quarters: Quarter[];
}

export function spacingAt(grid: Grid, level: number): number {
  return grid.spacing * 2 ** level;
}

/** Of the one chunk that covers the whole terrain. */
export function rootLevelOf({ columns, rows }: Grid): number {
  return Math.max(0, Math.ceil(Math.log2((Math.max(columns, rows) - 1) / CHUNK_CELLS)));
}

export function finestLevelOf({ spacing }: Grid): number {
  return Math.min(0, Math.ceil(Math.log2(FINEST_SPACING / spacing)));
}

/** The number of cells that it takes, at a level, to cover so many of the terrain's samples. */
export function cellsOver(samples: number, level: number): number {
  return Math.ceil((samples - 1) / 2 ** level);
}

export function isOnTerrain(grid: Grid, level: number, column: number, row: number): boolean {
  const cells = CHUNK_CELLS * 2 ** level;
  return column >= 0 && row >= 0 && column * cells < grid.columns - 1 && row * cells < grid.rows - 1;
}

/** The addresses of the finer chunks that would take its place, where they lie on the terrain. */
export function quartersOf(grid: Grid, { level, column, row }: Address): Address[] {
  return [0, 1, 2, 3]
    .map((part) => ({ level: level - 1, column: 2 * column + (part & 1), row: 2 * row + (part >> 1) }))
    .filter((finer) => isOnTerrain(grid, finer.level, finer.column, finer.row));
}

/** Its square within the terrain, and `margin` metres round that. */
export function boxOf(grid: Grid, { level, column, row }: Address, margin = 0): Box {
  const side = CHUNK_CELLS * spacingAt(grid, level);
  return {
    west: grid.west + column * side - margin,
    south: grid.south + row * side - margin,
    east: grid.west + Math.min(widthOf(grid), (column + 1) * side) + margin,
    north: grid.south + Math.min(depthOf(grid), (row + 1) * side) + margin,
  };
}

/** The height at which the block's sides end. */
export function baseOf(grid: Grid, { min }: HeightRange): number {
  return min - BASE_THICKNESS * Math.max(widthOf(grid), depthOf(grid));
}

/** A value in −1..1 as a byte, with 0 exact. */
export function signedByte(value: number): number {
  return Math.round(127 * value) + 127;
}

/** The normal's east and north parts and the earthworks, in the 24 bits that a float32 holds exactly. */
export function packFinish(east: number, north: number, earthworks: number): number {
  return signedByte(east) + 256 * signedByte(north) + 65_536 * signedByte(earthworks);
}
