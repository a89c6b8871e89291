import type { Point } from '../geometry/point';
import type { Footprint } from '../land';
import { packNumbers, unpackNumbers } from './packed-numbers';

// Each footprint is its number of corners, and each corner's step east and north from the corner before, in
// decimetres. Packed, a house takes about 15 bytes.
const STEPS_PER_METRE = 10;
/** Of a packed number: 35 bits hold a step across any terrain. */
const MOST_BYTES = 5;

export const FOOTPRINT_LIMITS = { sets: 50, buildings: 50_000, characters: 2_000_000 };

export function packFootprints(footprints: readonly Footprint[]): string {
  const numbers: number[] = [];
  let [east, north] = [0, 0];
  for (const corners of footprints) {
    numbers.push(corners.length);
    for (const corner of corners) {
      const [x, y] = [Math.round(STEPS_PER_METRE * corner.x), Math.round(STEPS_PER_METRE * corner.y)];
      numbers.push(x - east, y - north);
      [east, north] = [x, y];
    }
  }
  return packNumbers(numbers);
}

/** A text is unpacked to validate it, to hash it and to draw it, so the latest are kept. */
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
  const numbers = unpackNumbers(text, MOST_BYTES);
  const footprints = numbers && footprintsFrom(numbers);
  unpacked.set(text, footprints);
  return footprints;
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
