export function lengthOf(dx: i32, dy: i32): f64 {
  return Math.sqrt(f64(dx) * f64(dx) + f64(dy) * f64(dy));
}

/** Added to a number, it leaves that number rounded in the lowest bits. */
const ROUNDER: f64 = 6755399441055744;

/** For a number within the range of i32. A cast also tests for those that are not, which takes far longer. */
export function wholePart(value: f64): i32 {
  return i32(reinterpret<i64>(Math.floor(value) + ROUNDER));
}

/** `min` for numbers that are not NaN, in one instruction where that takes several branches. */
export function lesser(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function greater(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}
