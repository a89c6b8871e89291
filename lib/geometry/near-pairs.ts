/**
 * Visits each pair of a line's points that lie within `reach` of each other, and more than `apart` along it. `s` holds
 * their distances along the line. A point that is far off rules out all those that the line could not bring back in time.
 */
export function eachNearPair(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  s: ArrayLike<number>,
  reach: number,
  apart: number,
  visit: (first: number, second: number, gap: number) => void,
): void {
  const count = s.length;
  let longest = 0;
  for (let at = 1; at < count; at++) longest = Math.max(longest, s[at] - s[at - 1]);
  for (let first = 0, beyond = 0; first < count; first++) {
    while (beyond < count && s[beyond] - s[first] <= apart) beyond++;
    for (let second = beyond; second < count; second++) {
      const gap = Math.sqrt((x[second] - x[first]) ** 2 + (y[second] - y[first]) ** 2);
      if (gap <= reach) visit(first, second, gap);
      else second += Math.floor((gap - reach) / longest);
    }
  }
}
