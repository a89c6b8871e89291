/** `base` to a small power, by square roots alone, so that it is the same in every engine. */
export function power(base: number, exponent: number): number {
  if (exponent < 0) return 1 / power(base, -exponent);
  let result = 1;
  let rest = exponent;
  for (; rest >= 1; rest--) result *= base;
  // Each binary digit of the fraction is one more square root.
  for (let root = Math.sqrt(base), digit = 0.5; rest > 1e-9; root = Math.sqrt(root), digit /= 2) {
    if (rest < digit) continue;
    result *= root;
    rest -= digit;
  }
  return result;
}
