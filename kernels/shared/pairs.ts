// SIMD on two neighbouring doubles of an array.

export function pairAt(array: StaticArray<f64>, index: i32): v128 {
  return v128.load(changetype<usize>(array) + (usize(index) << 3));
}

export function setPair(array: StaticArray<f64>, index: i32, pair: v128): void {
  v128.store(changetype<usize>(array) + (usize(index) << 3), pair);
}

export function sumOf(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function greaterOf(pair: v128): f64 {
  return max(f64x2.extract_lane(pair, 0), f64x2.extract_lane(pair, 1));
}

export function plus(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function minus(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function times(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function inverse(pair: v128): v128 {
  return f64x2.div(f64x2.splat(1), pair);
}
