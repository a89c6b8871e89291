import { clamp } from '../../geometry/clamp';
import { boxOf, centreOf, depthOf, heightAt, widthOf, type HeightField } from '../../terrain/height-field';
import { surfaceOf, trianglesOf, type WaterSurface } from './surface';

export const SOUNDINGS_SIDE = 512;
/** Metres at which a sounding is full. */
export const DEEPEST = 40;

export interface Sea extends WaterSurface {
  /** A square map of the terrain, from the south-west. Two bytes each: the depth, and whether water may be there. */
  soundings: Uint8Array<ArrayBuffer>;
}

/** The water level's surface, and its four sides down to `floor`, just within the terrain's. */
export function buildSea(field: HeightField, level: number, floor: number): Sea {
  const inset = Math.max(widthOf(field), depthOf(field)) / 20_000;
  const { west, south, east, north } = boxOf(field, -inset);
  const corners = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ].map(([x, y]) => ({ x, y, z: level, depth: 0 }));
  const sides = corners.map((from, index) => {
    const to = corners[(index + 1) % 4];
    return [{ ...from, z: floor }, { ...to, z: floor }, to, from];
  });
  const surface = surfaceOf(centreOf(field), [corners, ...sides].flatMap(trianglesOf));
  return { ...surface, soundings: soundingsOf(field, level) };
}

/** There is none over a hole, nor inland, where it would fill a cutting that goes below the water level. */
function soundingsOf(field: HeightField, level: number): Uint8Array<ArrayBuffer> {
  const side = SOUNDINGS_SIDE;
  const bytes = new Uint8ClampedArray(2 * side * side);
  const isWet = wetTexels(field, level);
  for (let at = 0; at < side * side; at++) {
    const [u, v] = [((at % side) + 0.5) / side, (Math.floor(at / side) + 0.5) / side];
    const depth = level - heightAt(field, field.west + u * widthOf(field), field.south + v * depthOf(field));
    bytes[2 * at] = (255 * depth) / DEEPEST;
    bytes[2 * at + 1] = Number.isNaN(depth) || !isWet[at] ? 0 : 255;
  }
  return new Uint8Array(bytes.buffer);
}

/** Those that touch a cell with a corner under water, and one more all round. */
function wetTexels({ columns, rows, heights }: HeightField, level: number): Uint8Array {
  const side = SOUNDINGS_SIDE;
  const isWet = new Uint8Array(side * side);
  const texelAt = (sample: number, count: number, more: number): number =>
    clamp(Math.floor((sample / (count - 1)) * side) + more, 0, side - 1);
  for (let row = 0; row < rows; row++) {
    const [south, north] = [texelAt(row - 1, rows, -1), texelAt(row + 1, rows, 1)];
    for (let column = 0; column < columns; column++) {
      if (!(heights[row * columns + column] < level)) continue;
      // A whole run of wet samples is marked at once.
      const west = texelAt(column - 1, columns, -1);
      while (column + 1 < columns && heights[row * columns + column + 1] < level) column++;
      const east = texelAt(column + 1, columns, 1);
      for (let line = south; line <= north; line++) isWet.fill(1, line * side + west, line * side + east + 1);
    }
  }
  return isWet;
}
