/** What files write for "no data" without declaring it, and that could otherwise pass for a height. */
const FILL_VALUES = [-9999, -32767, -32768, 32767, 65535];
/** Nothing on Earth is this many metres from sea level. */
const IMPOSSIBLE_HEIGHT = 30_000;
/** These stand for no data too, but may be real heights. */
const DOUBTFUL_VALUES = [0, -1, -99, -500, -999, -1000, -9998, 9999];
/** Metres. Real ground has no step of this height with nothing part of the way up it. */
const LEAST_GAP = 100;
/** A drawn terrain of a few levels may have. */
const LEAST_LEVELS = 20;
const TAKEN_FOR_FILL = 'taken for a fill value and read as holes';

/** Makes holes of the values that are never heights. `unit` is the metres in the values' unit. */
export function clearFillValues(values: Float32Array, unit: number, notes: string[]): void {
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    if (Math.abs(values[i] * unit) > IMPOSSIBLE_HEIGHT || FILL_VALUES.includes(values[i])) {
      values[i] = NaN;
      count++;
    }
  }
  if (count > 0) notes.push(`Samples that hold a fill value, and no height, were read as holes: ${count}.`);
}

/** Makes holes of a value such as 0, where it lies far below or above all the rest. */
export function clearLoneValue(values: Float32Array, unit: number, notes: string[]): void {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < least) least = value;
    if (value > most) most = value;
  }
  for (const fill of [least, most].filter((value) => DOUBTFUL_VALUES.includes(value))) {
    const gap = gapFrom(fill, values) * unit;
    if (gap < LEAST_GAP) continue;
    let count = 0;
    for (let i = 0; i < values.length; i++) {
      if (values[i] !== fill) continue;
      values[i] = NaN;
      count++;
    }
    notes.push(
      `Samples of ${fill} lie ${Math.round(gap)} m from all other ground, so they were ${TAKEN_FOR_FILL}: ${count}.`,
    );
  }
}

export function isAboutLoneValue(note: string): boolean {
  return note.includes(TAKEN_FOR_FILL);
}

/** To the nearest other value. Zero where the others are too few to be real ground. */
function gapFrom(fill: number, values: Float32Array): number {
  const levels = new Set<number>();
  let gap = Infinity;
  for (const value of values) {
    if (value === fill || Number.isNaN(value)) continue;
    gap = Math.min(gap, Math.abs(value - fill));
    if (levels.size < LEAST_LEVELS) levels.add(value);
  }
  return levels.size < LEAST_LEVELS ? 0 : gap;
}
