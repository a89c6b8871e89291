import type { Job } from '../../../jobs/job';
import {
  hasAllowedLength,
  isBetter,
  layPlan,
  spiralLengthOf,
  type DesignInput,
  type Road,
} from '../../../road';
import type { Line } from '../descent/line';
import { stageOf, type StageParameters } from '../objective/stage';
import { relax } from './free-line';
import { settlePlan } from './settle-plan';
import { settleProfile } from './settle-profile';

/** Each try that ends with a broken rule is followed by one with wider margins and heavier penalties. */
const TRIES = [
  { margin: 0.5, stiffness: 1 },
  { margin: 0.8, stiffness: 4 },
  { margin: 2, stiffness: 16 },
];
/** With more breaches than this, the work is better spent on another line. */
const MOST_BREACHES = 8;

/**
 * Turns a free line into a road of tangents, curves and grades. That road may still break a rule.
 * There is none where the plan comes out longer or shorter than a road may be.
 */
export function* align(
  input: DesignInput,
  meanPrice: number,
  free: Line,
  steps: number,
  { isPreview = false, curveFactor }: { isPreview?: boolean; curveFactor?: number } = {},
): Job<void, Road | undefined> {
  let line = free;
  let best: Road | undefined;
  for (const strictness of isPreview ? TRIES.slice(0, 1) : TRIES) {
    const withMargin = (factor: number): StageParameters =>
      stageOf(input, meanPrice, { ...strictness, margin: factor * strictness.margin }, curveFactor);
    if (best) line = (yield* relax(withMargin(1.5), line, steps)).state;
    const planned = yield* settlePlan(withMargin(1), line, steps, isPreview);
    if (!hasAllowedLength(layPlan(planned.points, spiralLengthOf(input.standard)))) break;
    const road = yield* settleProfile(withMargin(0.1), planned, steps);
    best = best && isBetter(best, road) ? best : road;
    if (best.breaches.length === 0 || best.breaches.length > MOST_BREACHES) break;
  }
  return best;
}
