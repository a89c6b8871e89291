import { strFromU8, strToU8, unzlibSync, zlibSync } from 'fflate';

// Numbers as text, bit for bit. Along a road they change smoothly, so the second differences of their bit
// patterns are small. With the bytes of equal rank laid side by side, those deflate to almost nothing.

const BYTES = Float64Array.BYTES_PER_ELEMENT;
const DIFFERENCES = 2;

export function packColumn(values: readonly number[]): string {
  const count = values.length;
  const words = new BigInt64Array(Float64Array.from(values).buffer);
  for (let pass = 0; pass < DIFFERENCES; pass++) {
    for (let i = count - 1; i > 0; i--) words[i] -= words[i - 1];
  }
  // The sign goes to the lowest bit, so that small differences of either sign begin with zeros.
  for (let i = 0; i < count; i++) words[i] = (words[i] << 1n) ^ (words[i] >> 63n);
  return btoa(strFromU8(zlibSync(transposed(new Uint8Array(words.buffer), BYTES), { level: 1 }), true));
}

/** Whether `unpackColumn` would take it. */
export function holdsColumn(text: string, count: number): boolean {
  try {
    planesOf(text, count);
    return true;
  } catch {
    return false;
  }
}

export function unpackColumn(text: string, count: number): Float64Array {
  const words = new BigUint64Array(transposed(planesOf(text, count), count).buffer);
  for (let i = 0; i < count; i++) words[i] = (words[i] >> 1n) ^ -(words[i] & 1n);
  for (let pass = 0; pass < DIFFERENCES; pass++) {
    for (let i = 1; i < count; i++) words[i] += words[i - 1];
  }
  return new Float64Array(words.buffer);
}

function planesOf(text: string, count: number): Uint8Array {
  // The spare byte shows a column that is too long.
  const planes = unzlibSync(strToU8(atob(text), true), { out: new Uint8Array(count * BYTES + 1) });
  if (planes.length !== count * BYTES) throw new RangeError(`A column does not hold ${count} numbers.`);
  return planes;
}

function transposed(bytes: Uint8Array, width: number): Uint8Array {
  const height = bytes.length / width;
  const result = new Uint8Array(bytes.length);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++)
      result[column * height + row] = bytes[row * width + column];
  }
  return result;
}
