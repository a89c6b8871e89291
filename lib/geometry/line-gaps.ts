import { nearestOnLine } from './nearest-on-line';
import { between, distance, lengthThrough, type Point } from './point';

/** A line is measured at its own points, and about so many more. */
const SAMPLES = 1000;

/** How far a line lies from another, in plan. The mean is by length. */
export interface Gaps {
  mean: number;
  greatest: number;
}

/** Measures lines against `reference`, which has at least two points. */
export function gapsFrom(reference: readonly Point[]): (line: readonly Point[]) => Gaps {
  const nearestTo = nearestOnLine(reference);
  const gapAt = (point: Point): number => nearestTo(point).gap;

  return (line) => {
    const length = lengthThrough(line);
    let last = gapAt(line[0]);
    if (length === 0) return { mean: last, greatest: last };
    let [mean, greatest] = [0, last];
    for (let index = 1; index < line.length; index++) {
      const share = distance(line[index - 1], line[index]) / length;
      const steps = Math.ceil(share * SAMPLES);
      for (let step = 1; step <= steps; step++) {
        const gap = gapAt(between(line[index - 1], line[index], step / steps));
        mean += ((last + gap) / 2) * (share / steps);
        greatest = Math.max(greatest, gap);
        last = gap;
      }
    }
    return { mean, greatest };
  };
}
