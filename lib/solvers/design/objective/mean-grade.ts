import { USUAL_MEAN_LENGTH } from '../../../road';
import type { LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/accumulator';
import type { StageParameters } from './stage';

/** Two samples between which the mean grade is limited, and the metres of road that the pair stands for. */
export interface Span {
  from: number;
  to: number;
  share: number;
}

/** Of the limit. A gentler span does not reach it in one step. */
const WATCHED = 0.6;

/**
 * The samples between which a line that moves in plan is held to the mean grade. Its stations there are variables
 * of their own: as sums over all the segments between, they would make the model's matrix as wide as a span.
 */
export function meanGradeMarks(stage: StageParameters, { s, total }: LineGeometry): number[] {
  if (stage.limits.meanSlope === Infinity) return [];
  const stride = Math.max(1, Math.round((lengthOf(stage) / stage.marks / total) * (s.length - 1)));
  return [...s.keys()].filter((sample) => sample % stride === 0 || sample === s.length - 1);
}

/** From each of some samples to the first of them that is far enough on. */
export function spansBetween(
  stage: StageParameters,
  { s }: LineGeometry,
  samples: readonly number[],
): Span[] {
  if (stage.limits.meanSlope === Infinity) return [];
  const share = s[s.length - 1] / (samples.length - 1);
  const least = lengthOf(stage) - (samples.length < s.length ? share / 2 : 1e-9);
  let end = 0;
  return samples.flatMap((from) => {
    while (end < samples.length && s[samples[end]] - s[from] < least) end++;
    return end < samples.length ? [{ from, to: samples[end], share }] : [];
  });
}

/**
 * `marks` is empty where the plan is fixed. A mark's variable is its station, less the metres that its level takes
 * to climb or fall at the limit. A span then reaches back from one variable and not two, which halves the work.
 */
export function addMeanGrade(
  stage: StageParameters,
  { line: { z }, s }: LineGeometry,
  sum: Accumulator,
  spans: readonly Span[],
  marks: readonly number[],
): void {
  const { penalties } = stage;
  const { meanSlope } = stage.limits;
  const signs = new Map(
    marks.length > 0 ? spans.map(({ from, to }) => [to, Math.sign(z[to] - z[from])]) : [],
  );
  const signAt = (mark: number): number => signs.get(mark) ?? 0;
  for (const { from, to, share } of spans) {
    const [rise, allowed] = [z[to] - z[from], meanSlope * (s[to] - s[from])];
    const sign = Math.sign(rise);
    // A metre of rise too much shows in many spans, and must outweigh its saving even in one.
    const weight = penalties.height * Math.max(0.25, share / lengthOf(stage));
    sum
      .at((from + to) >> 1)
      .limit(Math.abs(rise) - allowed, weight, (1 - WATCHED) * allowed)
      ?.sample(from, 0, 0, signAt(from) - sign)
      .sample(to, 0, 0, sign - signAt(to))
      .mark(from, meanSlope)
      .mark(to, -meanSlope);
  }
  const tie = stage.marks * penalties.height * meanSlope;
  marks.slice(1).forEach((to, index) => {
    const from = marks[index];
    const model = sum.at().model?.range(0, 0, 0, tie).mark(to, -1).mark(from, 1);
    model?.sample(to, 0, 0, -signAt(to) / meanSlope).sample(from, 0, 0, signAt(from) / meanSlope);
    for (let segment = from; model && segment < to; segment++) model.segment(segment, 1, 0, 0);
  });
}

function lengthOf({ input }: StageParameters): number {
  return input.standard.meanGradeLength ?? USUAL_MEAN_LENGTH;
}
