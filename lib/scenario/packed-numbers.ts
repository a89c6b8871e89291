import { strFromU8, strToU8 } from 'fflate';

// Whole numbers as text: a version, a colon, and base64. Each number takes seven bits of a byte, lowest first, with
// its sign in the very lowest (zigzag LEB128). Coordinates outgrow 32-bit shifts, so this multiplies and divides.
const PREFIX = '1:';

export function packNumbers(numbers: readonly number[]): string {
  const bytes: number[] = [];
  for (const value of numbers) {
    let rest = value < 0 ? -2 * value - 1 : 2 * value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) bytes.push(128 + (rest % 128));
    bytes.push(rest);
  }
  return PREFIX + btoa(strFromU8(Uint8Array.from(bytes), true));
}

/** Undefined where the text is damaged, is of a later version, or has a number longer than `mostBytes`. */
export function unpackNumbers(text: string, mostBytes: number): number[] | undefined {
  const base64 = text.slice(PREFIX.length);
  if (!text.startsWith(PREFIX) || base64.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(base64))
    return undefined;
  const numbers: number[] = [];
  let [value, rank] = [0, 0];
  for (const byte of strToU8(atob(base64), true)) {
    value += (byte % 128) * 128 ** rank++;
    if (rank > mostBytes) return undefined;
    if (byte >= 128) continue;
    numbers.push(value % 2 === 0 ? value / 2 : -(value + 1) / 2);
    [value, rank] = [0, 0];
  }
  return rank === 0 ? numbers : undefined;
}
