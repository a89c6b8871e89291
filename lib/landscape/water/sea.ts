import { boxOf, centreOf, depthOf, heightAt, widthOf, type HeightField } from '../../terrain/height-field';
import { surfaceOf, trianglesOf, type WaterSurface } from './surface';

export const SOUNDINGS_SIDE = 512;
/** Metres at which a sounding is full. */
export const DEEPEST = 40;

export interface Sea extends WaterSurface {
  /** A square map of the terrain, from the south-west. Two bytes each: the depth, and whether the ground is known. */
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

function soundingsOf(field: HeightField, level: number): Uint8Array<ArrayBuffer> {
  const side = SOUNDINGS_SIDE;
  const bytes = new Uint8ClampedArray(2 * side * side);
  for (let at = 0; at < side * side; at++) {
    const [u, v] = [((at % side) + 0.5) / side, (Math.floor(at / side) + 0.5) / side];
    const depth = level - heightAt(field, field.west + u * widthOf(field), field.south + v * depthOf(field));
    bytes[2 * at] = (255 * depth) / DEEPEST;
    bytes[2 * at + 1] = Number.isNaN(depth) ? 0 : 255;
  }
  return new Uint8Array(bytes.buffer);
}
