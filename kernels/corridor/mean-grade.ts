import { Label, NO_LABEL } from './labels';
import { Rules } from './rules';

/** The ancestor at which the stretch begins that the mean grade is taken over. `step` is about the length of a move. */
export function stretchBefore(label: Label, step: f64, rules: Rules): Label {
  const begin = label.along + step - rules.meanLength;
  let from = label;
  while (from.landmark !== NO_LABEL && from.landmark.along > begin) from = from.landmark;
  while (from.parent !== NO_LABEL && from.along > begin) from = from.parent;
  return from;
}

/** The steepest slope that the mean leaves to a move from the label that climbs, with a sign of 1, or falls, with −1. */
export function steepestAfter(from: Label, label: Label, length: f64, sign: f64, rules: Rules): f64 {
  const allowed = rules.meanSlope * max(rules.meanLength, label.along - from.along + length);
  // A move may always take most of the mean. That leaves the descent a little to mend, and no dead end.
  return max(0.8 * rules.meanSlope, (allowed - sign * (label.level - from.level)) / length);
}
