// The last bit of Math.sin and its kin differs between engines, and even between versions of one. An optimiser
// makes another road of that. These use only arithmetic that IEEE 754 fixes, so they agree everywhere.

/** π/2 as a head of 33 bits, whose multiples are exact, and the rest. */
const QUARTER_HEAD = 1.5707963267341256;
const QUARTER_TAIL = 6.077100506506192e-11;

export function sin(radians: number): number {
  return sineAfter(radians, 0);
}

export function cos(radians: number): number {
  return sineAfter(radians, 1);
}

export function tan(radians: number): number {
  return sineAfter(radians, 0) / sineAfter(radians, 1);
}

/** In [−π, π], and 0 at the origin. */
export function atan2(y: number, x: number): number {
  const up = Math.abs(y);
  const along = Math.abs(x);
  if (up === 0 && along === 0) return 0;
  const acute = up > along ? Math.PI / 2 - arctangent(along / up) : arctangent(up / along);
  const angle = x < 0 ? Math.PI - acute : acute;
  return y < 0 ? -angle : angle;
}

/** The sine, so many quarter turns further on. Taylor's series, within an eighth of a turn of an axis. */
function sineAfter(radians: number, quarters: number): number {
  const axis = Math.round(radians * (2 / Math.PI));
  const rest = radians - axis * QUARTER_HEAD - axis * QUARTER_TAIL;
  const square = rest * rest;
  const quadrant = (axis + quarters) & 3;
  const value = quadrant & 1 ? series(COSINE, square) : rest * series(SINE, square);
  return quadrant & 2 ? -value : value;
}

/** Of a slope from 0 to 1. The angle is halved twice, so that its series is short. */
function arctangent(slope: number): number {
  const half = slope / (1 + Math.sqrt(1 + slope * slope));
  const quarter = half / (1 + Math.sqrt(1 + half * half));
  return 4 * quarter * series(ARCTANGENT, quarter * quarter);
}

const factorial = (n: number): number => (n > 1 ? n * factorial(n - 1) : 1);
const SINE = Float64Array.from({ length: 9 }, (_, n) => 1 / factorial(2 * n + 1));
const COSINE = Float64Array.from({ length: 9 }, (_, n) => 1 / factorial(2 * n));
const ARCTANGENT = Float64Array.from({ length: 11 }, (_, n) => 1 / (2 * n + 1));

/** Σ terms[n] · (−square)ⁿ. */
function series(terms: Float64Array, square: number): number {
  let sum = 0;
  for (let n = terms.length - 1; n >= 0; n--) sum = terms[n] - square * sum;
  return sum;
}
