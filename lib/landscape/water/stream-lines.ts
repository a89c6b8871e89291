import type { Point } from '../../geometry/point';
import type { Streams } from '../../land';
import { NO_NEXT } from '../../terrain/water/stream-network';

/** A class begins at this many times the least catchment. Each is drawn wider than the last. */
const CLASSES = [0, 8, 64];
/** Of a large terrain's pieces, only so many of the largest are drawn. */
const MOST_PIECES = 40_000;

/** The terrain's own streams as lines, by class. Mapped ones are drawn as zones. `leastCatchment` is in hectares. */
export function streamLines({ x, y, next, catchment, mapped }: Streams, leastCatchment: number): Point[][][] {
  const pieces = [...next.keys()]
    .filter((node) => next[node] !== NO_NEXT && !mapped.has(node))
    .sort((a, b) => catchment[a] - catchment[b])
    .slice(-MOST_PIECES);
  const classOf = (node: number): number =>
    CLASSES.findLastIndex((factor) => catchment[node] >= factor * leastCatchment);
  const lines: Point[][][] = CLASSES.map(() => []);
  const left = new Set(pieces);
  for (const first of left) {
    const line = [{ x: x[first], y: y[first] }];
    for (let node = first; classOf(node) === classOf(first) && left.delete(node); node = next[node])
      line.push({ x: x[next[node]], y: y[next[node]] });
    lines[classOf(first)].push(line);
  }
  return lines;
}
