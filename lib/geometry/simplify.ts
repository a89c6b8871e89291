import { gapToSegment } from './segment';

type Pair = readonly [x: number, y: number];

/** The line with only the points that keep it within `tolerance` of its course. */
export function simplified<Item extends Pair>(line: readonly Item[], tolerance: number): Item[] {
  const weights = weightsOf(line, tolerance);
  return line.filter((_, index) => weights[index] > tolerance);
}

/** The ends of the line and its most telling points: at most `count` in all. */
export function thinned<Item extends Pair>(line: readonly Item[], count: number): Item[] {
  const weights = weightsOf(line, 0);
  const kept = [...line.keys()]
    .filter((index) => weights[index] > 0)
    .sort((a, b) => weights[b] - weights[a] || a - b)
    .slice(0, count);
  return kept.sort((a, b) => a - b).map((index) => line[index]);
}

/** For each point, the tolerance at which Douglas and Peucker's method drops it. Zero below `least`. */
function weightsOf(line: readonly Pair[], least: number): Float64Array {
  const points = line.map(([x, y]) => ({ x, y }));
  const weights = new Float64Array(line.length);
  weights[0] = weights[line.length - 1] = Number.MAX_VALUE;
  const spans = [[0, line.length - 1]];
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [first, last] = span;
    let [farthest, greatest] = [-1, least];
    for (let index = first + 1; index < last; index++) {
      const gap = gapToSegment(points[first], points[last], points[index]);
      if (gap > greatest) [farthest, greatest] = [index, gap];
    }
    if (farthest < 0) continue;
    weights[farthest] = Math.min(greatest, weights[first], weights[last]);
    spans.push([first, farthest], [farthest, last]);
  }
  return weights;
}
