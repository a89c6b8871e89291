import { simplified } from '../../../geometry/simplify';
import type { ProfilePoint } from '../../../road';

/** The levels of the ground at even steps along a line. */
export interface GroundLine {
  step: number;
  heights: number[];
}

/** Percent, in steps of one. No public road is steeper for long. */
const STEEPEST = 18;
/** The grade, in percent, that is as unlikely as a miss of one tolerance. A tunnel or a bridge is gentler. */
const UNLIKELY_GRADE = { onGround: 10, off: 5 };
/** In tolerances: further than this from the ground, the road is a structure, and how far no longer matters. */
const OFF_GROUND = 2.5;
/** Of the tolerance, by which the profile may leave the likeliest levels for the sake of fewer grades. */
const SIMPLIFYING = 0.4;

/**
 * The likeliest profile of a built road, by dynamic programming over levels. It keeps within about `tolerance` metres
 * of the ground, but passes through a ridge or over a gorge that no road could follow.
 */
export function fitProfileTo({ step, heights }: GroundLine, tolerance: number): ProfilePoint[] {
  const unit = step / 100;
  const last = heights.length - 1;
  const [lowest, highest] = [Math.min, Math.max].map((pick) => heights.reduce((a, b) => pick(a, b)));
  const count = Math.ceil((highest - lowest) / unit) + 1;
  const [first, final] = [0, last].map((index) => Math.round((heights[index] - lowest) / unit));
  const steepest = Math.min(127, Math.max(STEEPEST, Math.ceil(Math.abs(final - first) / last)));

  // It rises faster than a square, since long grades far over the usual are very rare.
  const [onGround, offGround] = [UNLIKELY_GRADE.onGround, UNLIKELY_GRADE.off].map((unlikely) =>
    Float64Array.from({ length: steepest + 1 }, (_, grade) => {
      const square = (grade * grade) / (unlikely * unlikely);
      return (square + square * square * square) / 2;
    }),
  );
  let costs = new Float64Array(count).fill(Infinity);
  costs[first] = 0;
  const grades = heights.map(() => new Int8Array(count));
  for (let index = 1; index <= last; index++) {
    const next = new Float64Array(count).fill(Infinity);
    for (let level = 0; level < count; level++) {
      const miss = Math.min(OFF_GROUND, Math.abs(lowest + level * unit - heights[index]) / tolerance);
      const gradeCosts = miss < OFF_GROUND ? onGround : offGround;
      const most = Math.min(steepest, level);
      for (let grade = Math.max(-steepest, level - count + 1); grade <= most; grade++) {
        const cost = costs[level - grade] + miss * miss + gradeCosts[Math.abs(grade)];
        if (cost >= next[level]) continue;
        next[level] = cost;
        grades[index][level] = grade;
      }
    }
    costs = next;
  }

  const levels: [s: number, z: number][] = [];
  for (let index = last, level = final; index >= 0; level -= grades[index--][level])
    levels.push([index * step, index === 0 || index === last ? heights[index] : lowest + level * unit]);
  return withCurves(simplified(levels.reverse(), SIMPLIFYING * tolerance), tolerance);
}

/** Each curve is as long as there is room for, while it cuts its corner by little. */
function withCurves(corners: readonly [s: number, z: number][], tolerance: number): ProfilePoint[] {
  return corners.map(([s, z], index) => {
    if (index === 0 || index === corners.length - 1) return { s, z, length: 0 };
    const [[before, from], [after, to]] = [corners[index - 1], corners[index + 1]];
    const change = Math.abs((to - z) / (after - s) - (z - from) / (s - before));
    return { s, z, length: Math.min(s - before, after - s, (8 * SIMPLIFYING * tolerance) / change) };
  });
}
