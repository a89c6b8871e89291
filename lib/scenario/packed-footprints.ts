import { strFromU8, strToU8 } from 'fflate';
import type { Point } from '../geometry/point';
import type { Footprint } from '../routing/land';

// "1:" and then base64. Each footprint is its number of corners, and each corner's step east and north from the
// corner before, in decimetres. All are zigzag varints, so a house takes about 15 bytes.

const PREFIX = '1:';
const STEPS_PER_METRE = 10;
/** Of a varint: 35 bits hold a step across any terrain. */
const MOST_BYTES = 5;

export const FOOTPRINT_LIMITS = { sets: 50, buildings: 50_000, characters: 2_000_000 };

export function packFootprints(footprints: readonly Footprint[]): string {
  const bytes: number[] = [];
  const write = (value: number): void => {
    let rest = value < 0 ? -2 * value - 1 : 2 * value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) bytes.push(128 + (rest % 128));
    bytes.push(rest);
  };
  let [east, north] = [0, 0];
  for (const corners of footprints) {
    write(corners.length);
    for (const corner of corners) {
      const [x, y] = [Math.round(STEPS_PER_METRE * corner.x), Math.round(STEPS_PER_METRE * corner.y)];
      write(x - east);
      write(y - north);
      [east, north] = [x, y];
    }
  }
  return PREFIX + btoa(strFromU8(Uint8Array.from(bytes), true));
}

/** The document is read again after every edit, so the latest texts are kept unpacked. */
const unpacked = new Map<string, readonly Footprint[] | undefined>();
let keptCharacters = 0;

/** Undefined where the text is damaged, or of a later version. */
export function unpackFootprints(text: string): readonly Footprint[] | undefined {
  if (unpacked.has(text)) return unpacked.get(text);
  keptCharacters += text.length;
  for (const oldest of unpacked.keys()) {
    if (keptCharacters <= 2 * FOOTPRINT_LIMITS.characters) break;
    unpacked.delete(oldest);
    keptCharacters -= oldest.length;
  }
  const numbers = numbersIn(text);
  const footprints = numbers && footprintsFrom(numbers);
  unpacked.set(text, footprints);
  return footprints;
}

function numbersIn(text: string): number[] | undefined {
  const base64 = text.slice(PREFIX.length);
  if (!text.startsWith(PREFIX) || base64.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(base64))
    return undefined;
  const numbers: number[] = [];
  let [value, rank] = [0, 0];
  for (const byte of strToU8(atob(base64), true)) {
    value += (byte % 128) * 128 ** rank++;
    if (rank > MOST_BYTES) return undefined;
    if (byte >= 128) continue;
    numbers.push(value % 2 === 0 ? value / 2 : -(value + 1) / 2);
    [value, rank] = [0, 0];
  }
  return rank === 0 ? numbers : undefined;
}

function footprintsFrom(numbers: readonly number[]): Footprint[] | undefined {
  const footprints: Footprint[] = [];
  let [at, east, north] = [0, 0, 0];
  const nextCorner = (): Point => {
    east += numbers[at++];
    north += numbers[at++];
    return { x: east / STEPS_PER_METRE, y: north / STEPS_PER_METRE };
  };
  while (at < numbers.length) {
    const count = numbers[at++];
    if (count < 3 || at + 2 * count > numbers.length) return undefined;
    footprints.push(Array.from({ length: count }, nextCorner));
  }
  return footprints;
}
